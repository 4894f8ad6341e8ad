package tinfo

import (
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/creack/pty"
	"github.com/google/go-cmp/cmp"

	"libtermcap/internal/database"
	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func checkTerminals(t *testing.T, v *rig.Variant) {
	for _, flags := range [][]string{{"-fPIE", "-pie"}, {"-fno-PIE", "-no-pie"},
		{"-static", "-DFAILING_MALLOC", "-Wl,--wrap=malloc,--fatal-warnings"}} {
		rig.Output(t, rig.Command(t, nil, v.LinkTinfo(t, "terminals.c", flags...)...))
	}
}

func TestTerminals(t *testing.T) {
	t.Parallel()
	checkTerminals(t, rig.Standard)
	testenv.Need(t, "valgrind", "valgrind")
	valgrind := strings.Fields("valgrind -q --error-exitcode=1 --leak-check=full")
	rig.Output(t, rig.Command(t, nil, append(valgrind,
		rig.Standard.LinkTinfo(t, "terminals.c")...)...))
}

func TestExportsAndSize(t *testing.T) {
	build := rig.Standard.Tinfo(t)
	for _, file := range []string{"--dynamic " + build + "/libtermcap-tinfo.so.2",
		build + "/libtermcap-tinfo.a"} {
		nm := strings.Fields("nm --extern-only --defined-only --format=just-symbols " + file)
		got := strings.Fields(rig.Run(t, nm...))
		if diff := cmp.Diff(rig.ReleasedSymbols(t, "libtermcap-tinfo2"),
			slices.Sorted(slices.Values(got))); diff != "" {
			t.Errorf("%s (-want +got):\n%s", file, diff)
		}
	}
	growth := rig.Standard.StrippedKiB(t, build+"/libtermcap-tinfo.so.2") -
		rig.Standard.StrippedKiB(t, rig.Standard.Library(t))
	if growth > 112 {
		t.Errorf("it is %d KiB larger than libtermcap", growth)
	}
}

func TestHostPromisesHoldToo(t *testing.T) {
	t.Parallel()
	host := rig.Standard.LinkTinfo(t, "host.c")
	for _, promise := range strings.Fields("one_thread no_handlers no_descriptors same_limits " +
		"blocked_signal fork_after_use sees_setenv keeps_errno flat_memory " +
		"longjmp_from_callback id_at_page_end") {
		rig.Output(t, rig.HostCommand(t, rig.Standard, host, promise, "true"))
	}
}

// onBoth runs a program that was built on ncurses, first as it is and then through abi6dir. It
// returns what each printed.
func onBoth(
	t *testing.T, prepare func(*exec.Cmd), words func(library string) []string,
) (theirs, ours string) {
	run := func(library string, env ...string) string {
		cmd := rig.Command(t, append(env, "TERMCAP_SOURCES=terminfo"), words(library)...)
		var printed strings.Builder
		cmd.Stdout, cmd.Stderr = &printed, &printed
		prepare(cmd)
		err := cmd.Run()
		return fmt.Sprint(&printed, err)
	}
	return run("libtinfo.so.6"), run("libtermcap-tinfo.so.2",
		"LD_LIBRARY_PATH="+rig.Standard.Tinfo(t)+"/abi6")
}

func requireParity(t *testing.T, prepare func(*exec.Cmd), names ...string) {
	t.Helper()
	rig.NeedNcurses(t)
	program := rig.Compile(t, "cc", "parity_terminfo.c", "-ltinfo")
	theirs, ours := onBoth(t, prepare, func(library string) []string {
		return append([]string{program, library}, names...)
	})
	want, got, terminal := rig.Lines(theirs), rig.Lines(ours), ""
	for i := range min(len(want), len(got)) {
		if strings.HasPrefix(want[i], "==") {
			terminal = want[i]
		}
		if got[i] != want[i] {
			t.Fatalf("%s (-ncurses +ours):\n%s", terminal, cmp.Diff(want[i], got[i]))
		}
	}
	if len(got) != len(want) || !strings.HasSuffix(ours, "<nil>") ||
		strings.Count(ours, "\n== ") != len(names) {
		t.Errorf("got %d lines, want %d; the last is %s", len(got), len(want), got[len(got)-1])
	}
}

func TestParityOfEveryInstalledTerminal(t *testing.T) {
	t.Parallel()
	testenv.NeedFullTerminfo(t)
	requireParity(t, rig.WithEnv(), testenv.InstalledNames(database.SystemDirectories())...)
}

func TestParityOfOddEntriesAndSizes(t *testing.T) {
	directory := testenv.Tic(t, "generic|g, gn,\nnot-generic|n, gn, clear=C, cup=M,\n"+
		"hardcopy|h, hc,\nwide|w, lm#40000, U8#70000, it@, am@, bel@, AX@, pad=~,")
	testenv.WriteFile(t, directory+"/d/damaged", "\x1a\x01\x02")
	controller, terminal, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	defer controller.Close()
	defer terminal.Close()
	pty.Setsize(terminal, &pty.Winsize{Rows: 40, Cols: 100})
	for _, env := range []string{"UNUSED=", "LINES=50", "COLUMNS=x"} {
		for _, stderr := range []*os.File{nil, terminal} {
			requireParity(t, func(cmd *exec.Cmd) {
				cmd.Env = append(cmd.Env, "TERMINFO="+directory, env)
				if stderr != nil {
					cmd.Stderr = stderr
				}
			}, "generic", "not-generic", "hardcopy", "wide", "damaged", "missing", "vt100",
				strings.Repeat("x", 513))
		}
	}

	program := rig.Compile(t, "cc", "set_up.c", "-ltinfo")
	for _, name := range []string{"generic", "not-generic", "hardcopy", "missing", "",
		strings.Repeat("x", 513)} {
		theirs, ours := onBoth(t, rig.WithEnv("TERMINFO="+directory), func(string) []string {
			return []string{program, name}
		})
		if ours != theirs || !strings.HasSuffix(ours, "exit status 1") {
			t.Errorf("%.20q: got %q, want %q", name, ours, theirs)
		}
	}
}

func TestPaddingIsThatOfTheMatchingNcurses(t *testing.T) {
	testenv.Need(t, "libtinfo5", "/lib/*/libtinfo.so.5")
	for _, abi := range []string{"5", "6"} {
		program := rig.Compile(t, "cc", "delays.c", "-l:libtinfo.so."+abi)
		env := []string{"LD_LIBRARY_PATH=" + rig.Standard.Tinfo(t) + "/abi" + abi}
		got, want := rig.Output(t, rig.Command(t, env, program)),
			rig.Output(t, rig.Command(t, nil, program))
		if got != want {
			t.Errorf("abi%s: got %q, want %q", abi, got, want)
		}
	}
}
