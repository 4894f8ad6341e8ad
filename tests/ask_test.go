package tests

import (
	"bufio"
	"io"
	"strings"
	"testing"

	"github.com/creack/pty"
)

// The terminal here answers only for cup, and presses Ctrl-C before it does.
func TestInterruptedAskLeavesTheTerminalAsItWas(t *testing.T) {
	home := t.TempDir()
	const script = `trap : INT; before=$(stty -g); "$0" install --ask; echo "status $?"
		[ "$before" = "$(stty -g)" ] && echo same modes; echo reading; read -r line; echo "read <$line>"`
	cmd := command(t, []string{"HOME=" + home, "TERM=new"}, "sh", "-c", script, tool(t))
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
	if !strings.Contains(shown, "status 130\r\nsame modes") || !strings.HasSuffix(shown, "read <typed>") || len(filesUnder(t, home)) > 0 {
		t.Errorf("the terminal shows %q", shown)
	}
}
