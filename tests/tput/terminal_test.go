package tput

import (
	"io"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"

	"github.com/creack/pty"
	"github.com/google/go-cmp/cmp"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// onTerminal runs a command on a new pseudo-terminal, and returns all that it has sent there.
func onTerminal(t *testing.T, cmd *exec.Cmd, size pty.Winsize) string {
	controller, terminal, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	defer controller.Close()
	pty.Setsize(terminal, &size)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = terminal, terminal, terminal
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	const end = "(end)"
	sent := make(chan string)
	go func() {
		var all strings.Builder
		for !strings.HasSuffix(all.String(), end) {
			if _, err := io.CopyN(&all, controller, 1); err != nil {
				break
			}
		}
		sent <- strings.TrimSuffix(all.String(), end)
	}()
	cmd.Run()
	terminal.WriteString(end)
	defer terminal.Close()
	return <-sent
}

var window = pty.Winsize{Rows: 40, Cols: 100}

func TestParityOnATerminal(t *testing.T) {
	t.Parallel()
	testenv.NeedFullTerminfo(t)
	const crash = "stty raw -echo -iexten ixoff istrip tostop intr undef eof undef; "
	const modes = "; echo $?; stty -g; stty size"
	for _, c := range []struct {
		term, script string
		size         pty.Winsize
	}{
		{"xterm", "echo $(tput cols) $(tput lines 2>/dev/null) " +
			"$(COLUMNS=7 tput cols) $(COLUMNS=7 tput -Tvt100 cols)", window},
		{"xterm", crash + "reset -Q" + modes, window},
		{"xterm", crash + "reset -Q -e ^? -i x -k" + modes, window},
		{"xterm", crash + "reset -Q -e -c" + modes, pty.Winsize{}},
		{"vt100", crash + "reset -Qw -e^A" + modes, pty.Winsize{}},
		{"linux", crash + "tput reset" + modes, pty.Winsize{}},
		{"vt100", crash + "tput init" + modes, window},
		{"vt100", "echo \"$(tput reset </dev/null 2>&1)\" | od -c; clear; tput cup 1 2 el", window},
		{"wy60", "tput init; tput reset; tput flash", window},
		{"att5310", "tput init" + modes, window},
		{"hp2621", "tput reset" + modes, window},
	} {
		run := func(path string) string {
			return onTerminal(t, rig.Command(t, []string{"TERM=" + c.term, "PATH=" + path}, "sh",
				"-c", c.script), c.size)
		}
		if diff := cmp.Diff(run(os.Getenv("PATH")),
			run(ours(t, "")+":"+os.Getenv("PATH"))); diff != "" {
			t.Errorf("%s: %s (-ncurses +ours):\n%s", c.term, c.script, diff)
		}
	}
}

func TestResetGoesOnWithoutFilesOrPrograms(t *testing.T) {
	ran := t.TempDir() + "/ran"
	env := []string{"TERMCAP=t:r1=one:r3=three:iP=touch " + ran +
		":rf=/nonexistent:\nzero:r1=one:rf=/dev/zero:", "TERM=t"}
	script := "stty raw -echo; $0; $0 zero; stty raw -echo; $0 nowhere; stty -a | grep -o ' echo '"
	got := onTerminal(t, rig.Command(t, env, "sh", "-c", script, ours(t, "reset")), window)
	const want = "onethree\rone\rreset: unknown terminal \"nowhere\"\r\n echo \r\n"
	if _, err := os.Stat(ran); got != want || err == nil {
		t.Errorf("got %q", got)
	}
}

func TestWhatOnlyATerminalShows(t *testing.T) {
	const script = "$0/tput cuu1; stty echoprt; $0/reset -I; stty -a | grep -o '.echoprt'"
	cmd := rig.Command(t, []string{"TERMCAP_FALLBACK=vt52", "TERM="}, "sh", "-c", script, ours(t, ""))
	if got := onTerminal(t, cmd, window); got != "\x1bA-echoprt\r\n" {
		t.Errorf("got %q", got)
	}
}

func TestDebiansPromptGetsItsColour(t *testing.T) {
	testenv.Need(t, "bash", "/etc/skel/.bashrc")
	// That file names the system's tput by its path.
	bashrc := strings.NewReplacer("/usr/bin/tput", ours(t, "tput"), "#force_color_prompt",
		"force_color_prompt").
		Replace(testenv.ReadFile(t, "/etc/skel/.bashrc"))
	env := []string{"TERM=xterm-ghostty", "HOME=" + t.TempDir(),
		"PATH=" + ours(t, "") + ":" + os.Getenv("PATH")}
	bash := rig.Command(t, env, "bash", "--rcfile", testenv.TempFile(t, bashrc), "-ic", `echo "$PS1"`)
	if got := onTerminal(t, bash, window); !strings.Contains(got, `\033[01;32m`) {
		t.Errorf("the prompt is %q", got)
	}
}

func checkBareRoot(t *testing.T, v *rig.Variant) {
	testenv.Need(t, "busybox-static", "busybox")
	root := t.TempDir()
	rig.Run(t, "cp", "-P", v.StaticTput(t)+"/tput", v.StaticTput(t)+"/clear", root)
	rig.Run(t, "cp", "/bin/busybox", root+"/sh")
	words := append(rig.Chroot(t, root), "/sh", "-c", `/tput setaf 2; echo $(/tput cols); /clear`)
	got := onTerminal(t, rig.Command(t, []string{"TERM=xterm-ghostty"}, words...), window)
	if got != "\x1b[32m100\r\n\x1b[H\x1b[2J\x1b[3J" {
		t.Errorf("got %q", got)
	}
}

func TestBareRoot(t *testing.T) { checkBareRoot(t, rig.Standard) }

func TestSizeAndNeeds(t *testing.T) {
	if size := rig.Standard.StrippedKiB(t, ours(t, "tput")); size > 320 {
		t.Errorf("it has %d KiB", size)
	}
	if needs := rig.Run(t, "readelf", "-d", ours(t, "tput")); strings.Count(needs, "NEEDED") != 1 {
		t.Error(needs)
	}
}
