package tool

import (
	"regexp"
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// whyAt runs termcap why on a terminal that answers XTVERSION with a version, after some arguments
// of stty.
func whyAt(t *testing.T, version, modes, variables, options string) string {
	script := `stty rows 30 columns 90 erase '^?' ` + modes + `; "$0" why ` + options +
		`; echo "status $?"`
	return onMockTerminal(t, strings.Fields(variables), script, version, nil)
}

func TestWhyNoticesAKnownButWrongTerminal(t *testing.T) {
	t.Parallel()
	testenv.NeedFullTerminfo(t)
	fix := regexp.MustCompile(`(export TERM=|\bstty ).*`)
	for _, c := range []struct{ version, modes, variables, options, want string }{
		{"", "", "TERM=xterm-256color", "", ""},
		{"", "", "TERM=xterm-256color TMUX=/socket", "", "export TERM=tmux-256color"},
		{"", "", "TERM=xterm STY=1.pts", "", "export TERM=screen-256color"},
		{"", "", "TERM=screen-256color TMUX=/socket", "", ""},
		{"", "", "TERM=tmux-256color TMUX=/socket", "vt100", ""},
		{"", "erase '^H'", "TERM=xterm", "", "stty erase '^?'"},
		{"", "", "TERM=vt100", "", "stty erase '^H'"},
		{"", "rows 0 columns 0", "TERM=xterm", "", "stty rows 24 columns 80"},
		{"", "", "TERM=xterm-256color", "--ask", ""},
		{"kitty(0.39.1)", "", "TERM=xterm-256color TMUX=/inherited", "--ask", ""},
		{"foot(1.13.1)", "", "TERM=foot-direct", "--ask", ""},
		{"foot(1.13.1)", "", "TERM=vt52", "--ask", "export TERM=foot"},
		{"foot(1.13.1)", "erase '^H'", "TERM=vt100", "--ask", ""},
		{"XTerm(379)", "", "TERM=xterm-vt220", "--ask", ""},
		{"xterm.js(5.5.0)", "", "TERM=vscode", "--ask", ""},
		{"libghostty", "", "TERM=xterm-ghostty", "--ask", ""},
		{"built-on-ghostty 1.0", "", "TERM=xterm-ghostty", "--ask", ""},
		{"", "rows 24 columns 80", "TERM=xterm", "--ask", "stty rows 30 cols 90"},
		{"", "-echo", "TERM=xterm", "", "stty sane"},
		{"", "-onlcr", "TERM=xterm", "", "stty sane"},
		{"", "-echo -icanon -icrnl", "TERM=xterm", "| cat", ""},
		{"", "-echo -icanon -icrnl; set -m", "TERM=xterm", "& wait", ""},
		{"", "-echo -icanon -icrnl", "TERM=xterm READLINE_POINT=0", "", ""},
		{"XTerm(379)", "", "TERM=kitty", "--ask", "export TERM=xterm-256color"},
		{"iTerm2 3.5.0", "", "TERM=screen", "--ask", "export TERM=iTerm2.app"},
		{"tmux 3.3a", "", "TERM=xterm-256color", "--ask", "export TERM=tmux-256color"},
		{"novel$(x)", "", "TERM=linux", "--ask", "export TERM=xterm-256color"},
	} {
		shown := whyAt(t, c.version, c.modes, c.variables, c.options)
		if got := strings.TrimSpace(strings.Join(fix.FindAllString(shown, -1),
			"")); got != c.want || !strings.Contains(shown, "status 0") {
			t.Errorf("%+v: the terminal shows\n%s", c, shown)
		}
	}
}

func TestWhyReportsAFailureToAsk(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"vt100", "no-such-terminal"} {
		// setsid takes the terminal away.
		shown := onMockTerminal(t, []string{"TERM=" + name}, `setsid -w "$0" why --ask`, "", nil)
		if !strings.Contains(shown, "asking for the terminal's name: ") {
			t.Errorf("%s: the terminal shows\n%s", name, shown)
		}
	}
}

func TestWhySpeaksOnlyOfAnNcursesThatIsThere(t *testing.T) {
	root := t.TempDir()
	rig.Run(t, "cp", rig.Tool(t), root)
	for library, isNcurses := range map[string]bool{"Part of libtermcap": false, "ncurses": true} {
		testenv.WriteFile(t, root+"/usr/lib/libtinfo.so.6", library)
		got := rig.Output(t, rig.Command(t, nil,
			append(rig.Chroot(t, root), "/termcap", "why", "rio")...))
		if strings.Contains(got, "ncurses") != isNcurses {
			t.Errorf("beside %s, it prints:\n%s", library, got)
		}
	}
}
