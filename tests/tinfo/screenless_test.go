package tinfo

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func TestScreenlessCallsAreNcurses(t *testing.T) {
	t.Parallel()
	rig.NeedNcurses(t)
	testenv.NeedFullTerminfo(t)
	names := strings.Fields("xterm-256color linux vt52 vt100 vt220 screen tmux ansi " +
		"sun wy50 hp2621 dumb rxvt mach ibm3101 qnx")
	want := rig.Output(t, rig.Command(t, nil, append([]string{rig.Compile(t, "cc", "screenless.c",
		"-lncurses", "-ltinfo")}, names...)...))
	for _, flags := range [][]string{{"-fPIE", "-pie"}, {"-fno-PIE", "-no-pie"}} {
		got := rig.Output(t, rig.Command(t, nil,
			slices.Concat(rig.Standard.LinkTinfo(t, "screenless.c", flags...), names)...))
		if got != want {
			t.Errorf("%s (-ncurses +ours):\n%s", flags, cmp.Diff(rig.Lines(want), rig.Lines(got)))
		}
	}
}

func TestHeadersTakeWhatNcursesDo(t *testing.T) {
	t.Parallel()
	for _, program := range []string{
		"#include <term.h>\ntypedef int bool; enum { ERR, OK }; " +
			"static int termname, longname, baudrate, LINES;\n" +
			"int main(void) { use_env(0); " +
			"return termname + longname + baudrate + LINES + tigetflag(\"am\"); }",
		"#include <ncurses.h>\n#include <term.h>\n" +
			"int main(void) { bool b = true; return b + LINES + baudrate() + OK; }",
		"#include <ncursesw/term.h>\n#include <ncursesw/curses.h>\n" +
			"int main(void) { return vidattr(A_BOLD); }",
		"#include <curses.h>\nint main(void) { return setupterm(0, 1, 0); }",
	} {
		rig.MustShell(t, "cc -std=c89 -pedantic -Wall -Werror -xc "+testenv.TempFile(t,
			program+"\n")+" $(pkg-config --cflags --libs termcap-tinfo)")
	}
}

func TestFallback(t *testing.T) {
	trace := t.TempDir() + "/trace"
	env := []string{"TERMCAP_FALLBACK=vt52", "TERMCAP_TRACE=" + trace, "TERMCAP=child:tc=nowhere:",
		"TERM=nowhere"}
	rig.Standard.Check(t, env, "ent nowhere num co ent xterm num Co ent unknown ent screen.nowhere ent other",
		"1 | 80 | 1 | 8 | 0 | 0 | 0")
	if got := testenv.ReadFile(t, trace); !strings.HasPrefix(got,
		"TERMCAP_FALLBACK = \"vt52\"\ntgetent(\"nowhere\") = 1\n") {
		t.Error(got)
	}
	rig.Standard.Check(t, []string{"TERMCAP_FALLBACK=nowhere-either", "TERM=nowhere"}, "ent nowhere", "0")
	rig.Output(t, rig.Command(t, env, append(rig.Standard.LinkTinfo(t, "set_up.c"), "nowhere")...))

	for command, want := range map[string]string{
		"get up": "\x1bA", "why": "$TERMCAP_FALLBACK is used: programs on libtermcap get vt52",
		"infocmp nowhere": "no entry", "export nowhere": "no entry", "export child": "tc=nowhere",
	} {
		got, _ := rig.Command(t, env, append([]string{rig.Tool(t)},
			strings.Fields(command)...)...).CombinedOutput()
		if !strings.Contains(string(got), want) {
			t.Errorf("%s: %s", command, got)
		}
	}
}

func TestAttributesAndTabsFollowTheLine(t *testing.T) {
	rig.NeedNcurses(t)
	const script = `for tabs in tab0 tab3; do
		stty $tabs; $0; $1 ent xterm str ta | cat; $2 -Txterm ht >/dev/null; echo $?
	done; echo done; exec cat`
	screenOf := func(programs ...string) string {
		return rig.OpenPane(t, nil, append([]string{"sh", "-c", script}, programs...)...).Settle("done")
	}
	got := screenOf(rig.Standard.LinkTinfo(t, "line.c")[0], rig.Standard.Link(t, "query.c")[0], rig.Standard.Tput(t))
	const attributes = "E(BE[0;1mE(BE[m"
	if want := attributes + " 11 1\n1\n\"\\011\"\n0\n" + attributes + " 00 0\n1\nNULL\n1\n"; !strings.HasPrefix(got, want) {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
	// ncurses sets no attributes without a screen.
	want := screenOf(rig.Compile(t, "cc", "line.c", "-lncurses"), rig.Standard.Link(t, "query.c")[0], "tput")
	if strings.ReplaceAll(got, attributes, "") != want {
		t.Errorf("ncurses gives:\n%s", want)
	}
}
