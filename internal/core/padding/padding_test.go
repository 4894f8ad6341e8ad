package padding

import (
	"fmt"
	"strings"
	"testing"
)

// render shows pads as [n] and pauses as (n).
func render(text string, s Settings) string {
	var b strings.Builder
	var c Cursor
	for step := (Step{}); !step.Last; {
		step = c.Next(text, s)
		b.WriteString(text[step.From:step.To])
		if step.Pads > 0 {
			fmt.Fprintf(&b, "[%d]", step.Pads)
		}
		if step.Milliseconds > 0 {
			fmt.Fprintf(&b, "(%d)", step.Milliseconds)
		}
	}
	return b.String()
}

var (
	terminfo = Settings{StyleFor(false, false), 3, 9600}
	classic  = Settings{StyleFor(true, false), 3, 9600}
	sleeping = Settings{StyleFor(false, true), 3, 0}
)

var cases = []struct {
	text     string
	settings Settings
	want     string
}{
	{"a$<5>b$<1.59*/>", terminfo, "a[5]b[4]"},
	{"50$<x>$$<5>$<5", terminfo, "50$<x>$$<5>$<5"},
	{"$<5x>", terminfo, "[5]>"},
	{"a$<5>b", Settings{Baud: 9600}, "ab"},
	{"a$<5*>b", sleeping, "a(15)b"},
	{"$<20000>$<20000>$<99999999999*>", sleeping, "(20000)(10000)"},
	{"$<5*>", Settings{Enabled, -1, 9600}, ""},
	{"$<9>", Settings{Enabled, 1, 1 << 30}, "[4000]"},
	{"50a", classic, "a[50]"},
	{"3.5*a$<1>", classic, "a[1][11]"},
	{"*a", classic, "*a"},
	{"99999999999*", classic, "[30000]"},
	{"100", Settings{classic.Style, 1, 300}, "[3]"},
	{"10", Settings{classic.Style, 1, 115200}, "[115]"},
	{"50", Settings{classic.Style, 1, 19200}, "[100]"},
	{"50", Settings{classic.Style, 1, 38400}, "[192]"},
	{"50", Settings{classic.Style, 1, 57600}, "[288]"},
	{"50", Settings{classic.Style, 1, 14400}, "[72]"},
	{"10", Settings{classic.Style, 1, 0}, ""},
}

func TestSteps(t *testing.T) {
	for _, c := range cases {
		if got := render(c.text, c.settings); got != c.want {
			t.Errorf("%q with %+v gives %q, want %q", c.text, c.settings, got, c.want)
		}
		if n := testing.AllocsPerRun(2, func() { new(Cursor).Next(c.text, c.settings) }); n != 0 {
			t.Errorf("%q: %v allocations", c.text, n)
		}
	}
}

func FuzzSteps(f *testing.F) {
	for _, c := range cases {
		f.Add(c.text, uint8(c.settings.Style), c.settings.Lines, c.settings.Baud)
	}
	f.Fuzz(func(t *testing.T, text string, style uint8, lines, baud int32) {
		var c Cursor
		written, milliseconds := 0, 0
		for step, steps := (Step{}), 0; !step.Last; steps++ {
			step = c.Next(text, Settings{Style(style), lines, baud})
			milliseconds += step.Milliseconds
			if step.From < written || step.To < step.From || step.To > len(text) || steps > len(text) ||
				step.Pads < 0 || step.Pads > 30*maxBaud/9 || step.Milliseconds < 0 || milliseconds > 30000 {
				t.Fatalf("step %d is %+v", steps, step)
			}
			written = step.To
		}
	})
}
