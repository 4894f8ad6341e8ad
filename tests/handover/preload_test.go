package handover

import (
	"bytes"
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"
	"github.com/google/go-cmp/cmp"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// transcript returns all that a program writes to a terminal. The dialogue alternates text to wait
// for and keys.
func transcript(t *testing.T, env, words, dialogue []string) string {
	// What is unread when a terminal closes may be lost, so a shell holds it open.
	holder := []string{"sh", "-c", `"$@" && echo ended && read -r _`, "sh"}
	cmd := rig.Command(t, env, append(holder, words...)...)
	dialogue = append(slices.Clone(dialogue), "ended", "\n")
	terminal, err := pty.StartWithSize(cmd, &pty.Winsize{Rows: 24, Cols: 80})
	if err != nil {
		t.Fatal(err)
	}
	defer terminal.Close()
	defer time.AfterFunc(rig.Patience, func() { cmd.Process.Kill() }).Stop()
	var all bytes.Buffer
	for i := 0; i < len(dialogue); i += 2 {
		for start := all.Len(); !bytes.Contains(all.Bytes()[start:], []byte(dialogue[i])); {
			if _, err := io.CopyN(&all, terminal, 1); err != nil {
				t.Fatalf("waiting for %q: %v, after %q", dialogue[i], err, &all)
			}
		}
		io.WriteString(terminal, dialogue[i+1])
	}
	if err := cmd.Wait(); err != nil {
		t.Fatalf("%v, after %q", err, &all)
	}
	return all.String()
}

func TestPreloadedProgramsWriteTheSameBytes(t *testing.T) {
	testenv.Need(t, "less", "less")
	file := testenv.TempFile(t, strings.Repeat("a line of text\n",
		40)+"the needle\n"+strings.Repeat("more\n", 40))
	for _, p := range []struct{ words, dialogue []string }{
		{[]string{"less", "-Psready", file}, []string{"ready", " ", "ready", "/needle\r", "ready",
			"k", "ready", "q"}},
		{[]string{"bash", "--norc"},
			[]string{"ready>", "echo wrld", "wrld", "\x02\x02\x02o", "o", "\x0c", "world", "\r",
				"ready>", "exit\r"}},
	} {
		for _, term := range []string{"xterm-256color", "vt100", "linux"} {
			env := []string{"TERM=" + term, "PS1=ready>", "HOME=" + t.TempDir()}
			want := transcript(t, env, p.words, p.dialogue)
			got := transcript(t, append(env, "LD_PRELOAD="+rig.Standard.Library(t)), p.words,
				p.dialogue)
			if diff := cmp.Diff(want, got); diff != "" || !strings.Contains(got, "\x1b[H") {
				t.Errorf("%s on %s wrote %q (-ncurses +ours):\n%s", p.words[0], term, got, diff)
			}
		}
	}
}

func TestPreloadedBesideNcurses(t *testing.T) { rig.CheckBesideNcurses(t, rig.Standard) }

// In c/follow.c a name is for tgetent, +name for setupterm, and -name for setupterm after
// del_curterm.
func TestCallsFollowTheLastEntry(t *testing.T) {
	rig.NeedNcurses(t)
	const ours, xterm, xterm256, vt100 = "-1 3 0 0 6,2|", "8 8 1 1 2,6|", "256 8 1 1 2,6|",
		"-1 8 1 1 2,6|"
	env := []string{"TERMCAP=vt100|mine:it#3:"}
	preloaded := append(env, "LD_PRELOAD="+rig.Standard.Library(t))
	for loads, want := range map[string]string{
		"+xterm":                      xterm,
		"vt100 +xterm-256color vt100": ours + xterm256 + ours,
		"+xterm mine +xterm nothing":  xterm + ours + xterm + xterm,
		"+xterm vt100 +vt100":         xterm + ours + vt100,
		"+vt100 mine -xterm":          vt100 + ours + xterm,

		// Sooner or later, a new entry gets the address of the old.
		"+vt100" + strings.Repeat(" -vt100 mine -xterm", 20): vt100 +
			strings.Repeat(vt100+ours+xterm, 20),
	} {
		for _, c := range []struct{ env, program []string }{
			{preloaded, []string{rig.Compile(t, "cc", "follow.c", "-ltinfo")}},
			{preloaded, []string{rig.Compile(t, "cc", "follow.c", "-fno-PIE", "-no-pie", "-ltinfo")}},
			{env, rig.Standard.Link(t, "follow.c", "-DLATE")},
		} {
			if got := rig.Output(t, rig.Command(t, c.env,
				slices.Concat(c.program, strings.Fields(loads))...)); got != want {
				t.Errorf("%.50s, with %q: got %q, want %q", loads, c.env, got, want)
			}
		}
	}
}

func TestBufferIsLeftAloneOnlyWhenPreloadedOverNcurses(t *testing.T) {
	rig.NeedNcurses(t)
	const entry = "t:am:"
	preload, forNcurses := "LD_PRELOAD="+rig.Standard.Library(t),
		rig.Compile(t, "cc", "buffer.c", "-ltinfo")
	keepNcurses := []string{"-Wl,--no-as-needed", rig.Standard.Library(t), "-ltinfo"}
	for _, c := range []struct {
		env, words []string
		want       string
	}{
		{[]string{preload}, []string{forNcurses}, "untouched"},
		{[]string{preload, "TERMCAP_SOURCES=env,termcap"}, []string{forNcurses}, "untouched"},
		{[]string{preload}, rig.Standard.Link(t, "buffer.c", keepNcurses...), entry},
		{nil, rig.Standard.Link(t, "buffer.c", keepNcurses...), entry},
		{nil, []string{rig.Compile(t, "cc", "buffer.c", "-DOPEN", "-Wl,--no-as-needed", "-ltinfo"),
			rig.Standard.Library(t)}, entry},
	} {
		if got := rig.Output(t, rig.Command(t, append(c.env, "TERMCAP="+entry),
			c.words...)); got != c.want+"\n" {
			t.Errorf("%q %q: got %q, want %q", c.env, c.words, got, c.want)
		}
	}
}

// The bell lasts so long that its second half can come only after the test has seen the first.
func TestVisibleBellIsFlushedBeforeItsPause(t *testing.T) {
	testenv.Need(t, "libreadline-dev", "/usr/include/readline/readline.h")
	env := []string{"LD_PRELOAD=" + rig.Standard.Library(t), "TERM=slow",
		"INPUTRC=" + testenv.TempFile(t, "set bell-style visible\n"),
		"TERMINFO=" + testenv.Tic(t, "slow|s, npc, flash=(on)$<30000/>(off), cr=\\r, cub1=^H,")}
	cmd := rig.Command(t, env, rig.Compile(t, "cc", "editline.c", "-DOVER_NCURSES", "-lreadline"))
	terminal, err := pty.Start(cmd)
	if err != nil {
		t.Fatal(err)
	}
	defer cmd.Wait()
	defer cmd.Process.Kill()
	defer terminal.Close()
	var all []byte
	for _, step := range [][2]string{{"line? ", "\x02"}, {"(on)", ""}} {
		for buffer := make([]byte, 99); !bytes.Contains(all, []byte(step[0])); {
			n, err := terminal.Read(buffer)
			all = append(all, buffer[:n]...)
			if err != nil {
				t.Fatalf("%v, after %q", err, all)
			}
		}
		io.WriteString(terminal, step[1])
	}
	if bytes.Contains(all, []byte("(off)")) {
		t.Errorf("both halves came at once: %q", all)
	}
}

func TestPreloadedWithoutATerminal(t *testing.T) {
	// Linked with the C library, or else the preload would not reach it.
	goProgram := t.TempDir() + "/termcap"
	rig.Run(t, "go", "build", "-ldflags=-linkmode=external", "-o", goProgram, "../cmd/termcap")
	script := `seq 20 | sort -r | gzip | gunzip | tail -n 3
		grep -E '^(Threads|SigCgt|SigBlk)' /proc/self/status
		ls /proc/self/fd
		(ulimit -Sn 200; sh -c 'ulimit -Sn')
		(ulimit -v 32768; env true; echo $?)
		unshare -U id -u; echo $?
		"$0" -T vt100 get co`
	results := func(env ...string) string {
		got, _ := rig.Command(t, env, "bash", "-c", script, goProgram).CombinedOutput()
		return string(got)
	}
	want, got := results(), results("LD_PRELOAD="+rig.Standard.Library(t))
	if diff := cmp.Diff(want, got); diff != "" || !strings.HasSuffix(got, "\n80\n") {
		t.Errorf("got %q (-without +with):\n%s", got, diff)
	}
	if results("LD_PRELOAD="+rig.WithRuntime.Library(t)) == want {
		t.Error("the script does not notice a Go runtime")
	}
}
