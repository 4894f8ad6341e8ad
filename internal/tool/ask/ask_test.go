package ask

import (
	"bufio"
	"encoding/hex"
	"errors"
	"io"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/creack/pty"
	"github.com/google/go-cmp/cmp"

	"libtermcap/internal/core/tty"
	"libtermcap/internal/terminfo"
	"libtermcap/pkg/tinfo"
)

// mock is a terminal. It has the capabilities in values, where the value "flag" stands for no
// value.
type mock struct {
	values   map[string]string
	isSilent bool
	model    string // the reply to the query for the secondary attributes
	onQuery  func(name string, out io.Writer)
}

func positive(name, value string) string {
	if value == "flag" {
		return "\x1bP1+r" + hex.EncodeToString([]byte(name)) + "\x1b\\"
	}
	return "\x1bP1+r" + hex.EncodeToString([]byte(name)) + "=" + hex.EncodeToString([]byte(value)) +
		"\x1b\\"
}

func (m mock) serve(line *os.File) {
	input := bufio.NewReader(line)
	for query := ""; ; {
		c, err := input.ReadByte()
		if err != nil {
			return
		}
		query += string(c)
		switch {
		case m.isSilent:
		case strings.HasSuffix(query, modelQuery):
			io.WriteString(line, m.model)
		case strings.HasSuffix(query, attributesQuery):
			io.WriteString(line, "\x1b[?62;4c")
		case query == keyboardQuery:
			io.WriteString(line, "\x1b[?0u")
		case strings.HasSuffix(query, "\x1b\\"):
			name, _ := hex.DecodeString(query[strings.Index(query, "+q")+2 : len(query)-2])
			if m.onQuery != nil {
				m.onQuery(string(name), line)
			}
			if value, has := m.values[string(name)]; has {
				io.WriteString(line, positive(string(name), value))
			} else {
				io.WriteString(line, "\x1bP0+r\x1b\\")
			}
		default:
			continue
		}
		query = ""
	}
}

// describe also requires that the terminal is left with its modes, and with no input.
func (m mock) describe(t *testing.T, limits patience) (*Description, error) {
	controller, terminal, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	var server sync.WaitGroup
	server.Go(func() { m.serve(controller) })
	defer server.Wait()
	defer controller.Close()
	defer terminal.Close()

	var before, after tty.Modes
	before.Get(terminal.Fd())
	d, err := describe(terminal.Name(), "mock", limits)
	if after.Get(terminal.Fd()) != 0 || after != before {
		t.Errorf("the modes were %+v, and are %+v", before, after)
	}
	io.WriteString(controller, "end\n")
	if left, _ := bufio.NewReader(terminal).ReadString('\n'); left != "end\n" {
		t.Errorf("the shell would read %.100q", left)
	}
	return d, err
}

// ample ends a wait for a mock that will never answer. It measures nothing.
var ample = patience{time.Minute, time.Hour}

func usable(more ...string) map[string]string {
	values := map[string]string{"cup": `\E[%i%p1%d;%p2%dH`, "clear": "\x1b[H\x1b[2J",
		"el": "\x1b[K", "sgr0": "\x1b[m"}
	for pair := range slices.Chunk(more, 2) {
		values[pair[0]] = pair[1]
	}
	return values
}

func TestAnswersBecomeAnEntry(t *testing.T) {
	typing := func(_ string, out io.Writer) { io.WriteString(out, "typed") }
	values := usable("TN", "mock", "am", "flag", "Tc", "flag", "colors", "256", "RGB", "8", "U8",
		"1", "ka1", "", "it", "-1",
		"bel", strings.Repeat("x", maxValue+1))
	d, err := mock{values: values, onQuery: typing}.describe(t, ample)
	want := &Description{OwnName: "mock", Entry: terminfo.Entry{Capabilities: []terminfo.Capability{
		{Kind: tinfo.Flag, Name: "Tc", Extended: true},
		{Kind: tinfo.Number, Name: "U8", Extended: true, Number: 1},
		{Kind: tinfo.Flag, Name: "am"}, {Kind: tinfo.String, Name: "clear", Text: "\x1b[H\x1b[2J"},
		{Kind: tinfo.Number, Name: "colors", Number: 256},
		{Kind: tinfo.String, Name: "cup", Text: "\x1b[%i%p1%d;%p2%dH"},
		{Kind: tinfo.String, Name: "el", Text: "\x1b[K"}, {Kind: tinfo.String, Name: "ka1"},
		{Kind: tinfo.String, Name: "sgr0", Text: "\x1b[m"},
	}}}
	if diff := cmp.Diff(want, d); diff != "" {
		t.Errorf("%v (-want +got):\n%s", err, diff)
	}
}

func TestEachSpellingGivesTheSameEntry(t *testing.T) {
	want, err := mock{values: usable("am", "flag", "Tc", "flag", "colors", "256", "cols", "80",
		"it", "8", "U8", "1", "Cr", "\x1b]112\a")}.describe(t, ample)
	if err != nil {
		t.Fatal(err)
	}
	decimal := []string{"colors", "256", "cols", "80", "it", "8", "U8", "1"}
	for terminal, values := range map[string][]string{
		"iTerm2": append(decimal, "am", "1", "Tc", "1", "gn", "0", "hc", "0", "bw", "0", "AX", "0",
			"xmc", "-1", "Cr", "\x1b]112\a"),
		"WezTerm": append(decimal, "am", "1", "Tc", "1", "Cr", "\x1b]112\a"),
		"Ghostty": append(decimal, "am", "flag", "Tc", "flag", "Cr", "\x1b]112\\007"),
		"Contour": {"am", "flag", "Tc", "flag", "colors", "\x01\x00", "cols", "P", "it", "\x08",
			"U8", "\x01", "Cr", "\x1b]112\a"},
	} {
		got, err := mock{values: usable(values...)}.describe(t, ample)
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s: %v (-want +got):\n%s", terminal, err, diff)
		}
	}
}

func TestSenselessAnswersAreRefused(t *testing.T) {
	for _, fault := range [][]string{
		{"gn", "flag"}, {"hc", "1"}, {"cup", `\E[H`}, {"cup", `\E[%p1%d;%p1%dH`},
		{"cup", `\E[%p1%d;%p2%zH`}, {"cup", `\E[%d;%dH`},
		{"cup", "%p1%s%p2%d"}, {"clear", `\E[%p1%dJ`},
	} {
		if _, err := (mock{values: usable(fault...)}).describe(t, ample); !errors.Is(err,
			ErrSenseless) {
			t.Errorf("%q: got %v", fault, err)
		}
	}
}

func TestGNUScreenIsSentNoQuery(t *testing.T) {
	refuse := func(name string, _ io.Writer) { t.Errorf("it was asked for %s", name) }
	_, err := mock{model: "\x1b[>83;40900;0c", onQuery: refuse}.describe(t, ample)
	if !errors.Is(err, ErrTooLittle) || !strings.Contains(err.Error(), "GNU screen") {
		t.Errorf("got %v", err)
	}
}

func TestUnansweredFlagsNameTheirSource(t *testing.T) {
	d, err := mock{values: usable("TN", "xterm-kitty", "Smulx", `\E[4:%p1%dm`)}.describe(t, ample)
	if err != nil {
		t.Fatal(err)
	}
	want := []Supplied{
		{[]string{"Su", "fullkbd"}, "inferred from its other answers"},
		{[]string{"am", "xenl", "km", "hs", "mir", "msgr", "mc5i", "npc", "ccc"},
			"taken from the built-in entry kitty"},
	}
	if diff := cmp.Diff(want, d.Supplied); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestFailures(t *testing.T) {
	at := func(name string, act func(io.Writer)) mock {
		return mock{values: usable(), onQuery: func(asked string, out io.Writer) {
			if asked == name {
				act(out)
			}
		}}
	}
	for want, c := range map[error]struct {
		mock
		patience
	}{
		ErrSilent:    {mock{isSilent: true}, patience{100 * time.Millisecond, time.Hour}},
		ErrTooLittle: {mock{values: map[string]string{"TN": "xterm", "colors": "256"}}, ample},
		ErrFlood: {at("bel", func(out io.Writer) {
			io.WriteString(out, strings.Repeat("x", 2*maxReplies))
		}), ample},
		ErrSlow: {at("cup", func(io.Writer) { time.Sleep(time.Second) }),
			patience{time.Minute, 4 * time.Second}},
	} {
		if _, err := c.describe(t, c.patience); !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
}

func TestDecodeString(t *testing.T) {
	for text, want := range map[string]string{
		"^G": "\a", "^?": "\x7f", `\E]4;rgb\:\E\\`: "\x1b]4;rgb:\x1b\\", `%p1%s\E\`: "%p1%s\x1b\\",
		`++\,\,\007\0`:       "++,,\a\x80",
		"\x1b]\x1b\\\\\x1bc": "\x1b]\x1b\\\x1bc", "\x1b[11^": "\x1b[11^", "\x1b\\E": "\x1b\\E",
		"%p1%p2%^%c":    "%p1%p2%^%c",
		"\x1b]112\\007": "\x1b]112\a", "\\r\x1b[S": "\r\x1b[S", "\x1b]1\x1b\\007": "\x1b]1\x1b\\007",
	} {
		if got := decodeString(text); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

// FuzzReplies requires that it makes no difference how the bytes are split, and that any
// description can be compiled.
func FuzzReplies(f *testing.F) {
	var all string
	for name, value := range usable("TN", "t", "am", "flag", "Xy", "12", "bel", `^G\0`) {
		all += positive(name, value)
	}
	f.Add([]byte(all+"\x1bP1+r6974=38;7878\a\x1b[?1u"), uint8(7))
	f.Fuzz(func(t *testing.T, data []byte, step uint8) {
		if attributesReply().Match(data) || len(data) > tinfo.MaxSize/2 {
			return
		}
		data = append(slices.Clone(data), "\x1b[?1c"...)
		whole, pieces := newReplies(), newReplies()
		if isEnd, err := whole.add(data); !isEnd || err != nil {
			t.Fatalf("the end is not seen: %v", err)
		}
		for piece := range slices.Chunk(data, int(step)+1) {
			pieces.add(piece)
		}
		if diff := cmp.Diff(whole.values, pieces.values, cmp.AllowUnexported(answer{})); diff != "" {
			t.Errorf("(-whole +pieces):\n%s", diff)
		}
		if d, err := interpret(whole, "t"); err == nil {
			if _, err := d.Load("t"); err != nil {
				t.Error(err)
			}
		}
	})
}
