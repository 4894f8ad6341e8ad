package tool

import (
	"bufio"
	"bytes"
	"encoding/hex"
	"fmt"
	"io"
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"

	"github.com/creack/pty"
)

// The terminal here answers only for cup, and presses Ctrl-C before it does.
func TestInterruptedAskLeavesTheTerminalAsItWas(t *testing.T) {
	home := t.TempDir()
	const script = `trap : INT; before=$(stty -g); "$0" install --ask; echo "status $?"
		[ "$before" = "$(stty -g)" ] && echo same modes; echo reading; read -r line; echo "read <$line>"`
	cmd := rig.Command(t, []string{"HOME=" + home, "TERM=new"}, "sh", "-c", script, rig.Tool(t))
	terminal, err := pty.Start(cmd)
	if err != nil {
		t.Fatal(err)
	}
	defer terminal.Close()
	screen, shown := bufio.NewReader(terminal), ""
	await := func(text string) {
		for start := len(shown); !strings.Contains(shown[start:], text); {
			c, err := screen.ReadByte()
			if err != nil {
				t.Fatalf("waiting for %q: %v, after %q", text, err, shown)
			}
			shown += string(c)
		}
	}
	await("\x1b[c")
	io.WriteString(terminal, "\x03\x1bP1+r637570=78\x1b\\\x1b[?1c")
	await("reading")
	io.WriteString(terminal, "typed\n")
	await(">")
	if !strings.Contains(shown, "status 130\r\nsame modes") ||
		!strings.HasSuffix(shown, "read <typed>") || len(rig.FilesUnder(t, home)) > 0 {
		t.Errorf("the terminal shows %q", shown)
	}
}

// describing runs a script on a terminal that answers as iTerm2 does, and calls itself by a name.
// It returns the screen.
func describing(t *testing.T, ownName string, env []string, script string) string {
	values := map[string]string{"TN": ownName, "cup": "\x1b[%i%p1%d;%p2%dH",
		"clear": "\x1b[H\x1b[J", "el": "\x1b[K", "sgr0": "\x1b[m",
		"am": "1", "gn": "0", "hc": "0"}
	return onMockTerminal(t, env, script, "", values)
}

// onMockTerminal runs a script on a terminal that answers XTVERSION with a version, and XTGETTCAP
// with some values.
func onMockTerminal(
	t *testing.T, env []string, script, version string, values map[string]string,
) string {
	terminal, err := pty.Start(rig.Command(t, env, "sh", "-c", script, rig.Tool(t)))
	if err != nil {
		t.Fatal(err)
	}
	defer terminal.Close()
	var shown []byte
	for screen := bufio.NewReader(terminal); ; {
		c, err := screen.ReadByte()
		if err != nil {
			return string(shown)
		}
		shown = append(shown, c)
		if bytes.HasSuffix(shown, []byte("\x1b[c")) {
			io.WriteString(terminal, "\x1b[?62c")
		} else if bytes.HasSuffix(shown, []byte("\x1b[>0q")) && version != "" {
			io.WriteString(terminal, "\x1bP>|"+version+"\x1b\\")
		} else if bytes.HasSuffix(shown, []byte("\x1b[6n")) {
			io.WriteString(terminal, "\x1b[30;90R")
		} else if start := bytes.LastIndex(shown, []byte("\x1bP+q")); start >= 0 &&
			bytes.HasSuffix(shown, []byte("\x1b\\")) {
			name, _ := hex.DecodeString(string(shown[start+4 : len(shown)-2]))
			shown = shown[:start]
			if value := values[string(name)]; value != "" {
				fmt.Fprintf(terminal, "\x1bP1+r%x=%x\x1b\\", name, value)
			}
		}
	}
}

func TestAskedEntryIsInstalledOnlyOnGoodEvidence(t *testing.T) {
	testenv.Need(t, "ncurses-bin", "clear")
	const script = `"$0" install --ask $FORCE; echo "status $?"
		ls "$HOME"/.terminfo/?; [ -z "$TERM" ] || clear`
	for _, c := range []struct{ ownName, variables, want string }{
		{"xterm-256color", "TERM=xterm-256color",
			"calls itself xterm-256color, as many terminals do"},
		{"", "TERM=xterm-256color", "the terminal gives no name"},
		{"xterm-256color", "TERM=xterm-256color FORCE=--force",
			"status 0\r\nxterm-256color\r\n\x1b[H\x1b[J"},
		{"xterm-256color", "TERM=new", "status 0\r\nnew\r\n\x1b[H\x1b[J"},
		{"WezTerm", "TERM=", "status 0\r\nwezterm\r\n"},
		{"", "TERM=", "choose one with -T NAME"},
	} {
		if got := describing(t, c.ownName, append(strings.Fields(c.variables), "HOME="+t.TempDir()),
			script); !strings.Contains(got, c.want) {
			t.Errorf("%+v: the terminal shows %q", c, got)
		}
	}
}

func TestAskEndsInTheBackground(t *testing.T) {
	got := describing(t, "t", []string{"TERM=t"},
		`timeout -s KILL 60 "$0" show --ask; echo "status $?"`)
	if !strings.Contains(got, "run it in the foreground") || !strings.Contains(got, "status 4") {
		t.Errorf("the terminal shows %q", got)
	}
}

func TestAskLeavesNothingOnGNUScreen(t *testing.T) {
	testenv.Need(t, "screen", "screen")
	pane := rig.OpenPane(t, nil, "screen", "-q", "-c", "/dev/null", "sh", "-c",
		`"$0" show --ask; exec cat`, rig.Tool(t))
	if got := pane.Settle("ssh HOST"); !strings.HasPrefix(got,
		"termcap: the terminal does not describe itself") || strings.Contains(got, "+q") {
		t.Errorf("the screen is:\n%s", got)
	}
}
