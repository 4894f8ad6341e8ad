package tool

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/creack/pty"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func TestInstallFixesNcursesPrograms(t *testing.T) {
	testenv.Need(t, "ncurses-bin", "tput")
	testenv.Need(t, "nano", "nano")
	testenv.Need(t, "procps", "top")
	for _, name := range []string{"xterm-ghostty", "old"} {
		text := `TERMCAP=old:am:co#80:li#24:cl=5\E[H\E[J:cm=\E[%i%d;%dH:ce=\E[K:`
		env := []string{"HOME=" + t.TempDir(), "TERM=" + name, text}
		if rig.Command(t, env, "tput", "cup", "4", "9").Run() == nil {
			continue // this machine has a newer database
		}
		encoded := "TERMINFO=" + strings.TrimSpace(rig.Output(t, rig.Command(t, env, rig.Tool(t), "export", "--compiled")))
		fromVariable := rig.Output(t, rig.Command(t, append(env, encoded), "tput", "cup", "4", "9"))
		rig.Output(t, rig.Command(t, env, rig.Tool(t), "install"))
		if got := rig.Output(t, rig.Command(t, env, "tput", "cup", "4", "9")); got != "\x1b[5;10H" || fromVariable != got {
			t.Errorf("%s: tput writes %q, and %q from $TERMINFO", name, got, fromVariable)
		}
		rig.OpenPane(t, env, "nano", "sample.c").Settle("value7 = 49")
		rig.OpenPane(t, env, "top", "-d", "99").Settle("COMMAND")
		rig.Output(t, rig.Command(t, env, rig.Tool(t), "uninstall"))
		testenv.NeedAttributes(t, rig.Scratch)
		if left := rig.FilesUnder(t, strings.TrimPrefix(env[0], "HOME=")+"/.terminfo"); len(left) > 0 {
			t.Errorf("%s: uninstall leaves %q", name, left)
		}
	}
}

func TestGetAnswersAsTput(t *testing.T) {
	testenv.Need(t, "ncurses-bin", "tput")
	answer := func(words ...string) (string, int) {
		cmd := rig.Command(t, []string{"COLUMNS=7"}, words...)
		stdout, _ := cmd.Output()
		return string(stdout), cmd.ProcessState.ExitCode()
	}
	for _, terminal := range []string{"-Txterm-256color", "-Ttmux-256color", "-Tvt100"} {
		for _, line := range []string{
			"ed", "dl 3", "dl", "sgr0", "ich1", "cup 4 9", "setaf 0x20", "cols", "colors", "xmc",
			"am", "bw", "AX", "smxx", "clear", "longname", "cm", "kf63", "is2",
		} {
			if terminal == "-Tvt100" && strings.Contains(line, " ") && line[0] != 'c' {
				continue // where it lacks the capability, tput takes the parameter for the next
			}
			want, wantStatus := answer(append([]string{"tput", terminal}, strings.Fields(line)...)...)
			got, status := answer(append([]string{rig.Tool(t), terminal, "get", "--terminfo"}, strings.Fields(line)...)...)
			if got != want || status != wantStatus {
				t.Errorf("%s %s: got %q and status %d; tput gives %q and %d", terminal, line, got, status, want, wantStatus)
			}
		}
	}
}

func TestWhyComparesTheWindow(t *testing.T) {
	cmd := rig.Command(t, []string{"TERM=vt100", "LINES=30", "COLUMNS=70"}, rig.Tool(t), "why")
	terminal, err := pty.StartWithSize(cmd, &pty.Winsize{Rows: 30, Cols: 100})
	if err != nil {
		t.Fatal(err)
	}
	defer terminal.Close()
	got, _ := io.ReadAll(terminal) // ends with an error when the program does
	if cmd.Wait() != nil || !strings.Contains(string(got), "$COLUMNS is 70, but the window has 100") || strings.Contains(string(got), "LINES") {
		t.Errorf("it prints:\n%s", got)
	}
}

func TestGetTakesTheWindowOfStandardInput(t *testing.T) {
	controller, terminal, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	defer controller.Close()
	defer terminal.Close()
	pty.Setsize(terminal, &pty.Winsize{Rows: 30, Cols: 123})
	for variable, want := range map[string]string{"COLUMNS=": "123\n", "COLUMNS=7": "7\n"} {
		cmd := rig.Command(t, []string{"TERM=vt100", variable}, rig.Tool(t), "get", "--terminfo", "cols")
		cmd.Stdin = terminal
		if got := rig.Output(t, cmd); got != want {
			t.Errorf("%s: got %q", variable, got)
		}
	}
}

func TestWhyTellsDeniedFromDamaged(t *testing.T) {
	file := testenv.WriteFile(t, rig.Scratch+"/secret", "t:am:")
	cmd := rig.Command(t, []string{"TERMCAP=" + file}, rig.Tool(t), "why", "t")
	os.Chmod(file, 0)
	if os.Geteuid() == 0 {
		cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: 65534, Gid: 65534}}
	}
	if got, _ := cmd.CombinedOutput(); !strings.Contains(string(got), "get permission") || strings.Contains(string(got), "damaged") {
		t.Errorf("it prints:\n%s", got)
	}
}

func TestCompletions(t *testing.T) {
	directory, _ := os.Getwd()
	for shell, setUp := range map[string]string{
		"bash --norc": ". " + directory + "/../completions/termcap.bash",
		"zsh -f":      "cp " + directory + "/../completions/termcap.zsh _termcap; fpath+=$PWD; autoload compinit; compinit -u",
	} {
		t.Run(shell, func(t *testing.T) {
			words := strings.Fields(shell)
			testenv.Need(t, words[0], words[0])
			t.Parallel()
			rig.Tool(t)
			pane := rig.OpenPane(t, []string{"PATH=" + filepath.Dir(rig.Tool(t)) + ":" + os.Getenv("PATH"), "TERMCAP=odd;$(id):am:"}, words...)
			pane.Send(setUp+"; echo re''ady", "Enter")
			pane.Settle("ready")
			for typed, want := range map[string]string{
				"termcap ins": "termcap install", "termcap export --cl": "export --classic", "termcap why xterm-gho": "why xterm-ghostty",
				"termcap -T odd": `-T odd\;\$\(id\)`, "termcap -T vt100 get smk": "get smkx", "termcap check sam": "check sample.c",
				"termcap -T tmux get --terminfo Smu": "--terminfo Smulx", "termcap unin": "termcap uninstall", "termcap install --as": "install --ask",
			} {
				pane.Send("C-u", typed, "Tab")
				pane.Await(want, func(screen string) bool { return strings.Contains(screen, want) })
			}
		})
	}
}
