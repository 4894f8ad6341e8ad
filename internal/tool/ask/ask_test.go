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
	"golang.org/x/sys/unix"

	"libtermcap/pkg/tinfo"
)

// mock is a terminal. It has the capabilities in values, where the value "flag" stands for no value.
type mock struct {
	values   map[string]string
	isSilent bool
	onQuery  func(name string, out io.Writer)
}

func positive(name, value string) string {
	if value == "flag" {
		return "\x1bP1+r" + hex.EncodeToString([]byte(name)) + "\x1b\\"
	}
	return "\x1bP1+r" + hex.EncodeToString([]byte(name)) + "=" + hex.EncodeToString([]byte(value)) + "\x1b\\"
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
		case query == attributesQuery:
			io.WriteString(line, "\x1b[?62;4c")
		case query == keyboardQuery:
			io.WriteString(line, "\x1b[?0u")
		case strings.HasSuffix(query, "\x1b\\"):
			name, _ := hex.DecodeString(query[len("\x1bP+q") : len(query)-2])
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

	fd := int(terminal.Fd())
	before, _ := unix.IoctlGetTermios(fd, getModes)
	d, err := describe(terminal.Name(), "mock", limits)
	if after, _ := unix.IoctlGetTermios(fd, getModes); *after != *before {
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
	values := map[string]string{"cup": `\E[%i%p1%d;%p2%dH`, "clear": "\x1b[H\x1b[2J", "el": "\x1b[K", "sgr0": "\x1b[m"}
	for pair := range slices.Chunk(more, 2) {
		values[pair[0]] = pair[1]
	}
	return values
}

func TestAnswersBecomeAnEntry(t *testing.T) {
	typing := func(_ string, out io.Writer) { io.WriteString(out, "typed") }
	values := usable("TN", "mock", "am", "flag", "Tc", "flag", "colors", "256", "RGB", "8", "U8", "1", "ka1", "", "it", "-1",
		"bel", strings.Repeat("x", maxValue+1))
	d, err := mock{values: values, onQuery: typing}.describe(t, ample)
	want := &Description{OwnName: "mock", Capabilities: []tinfo.Capability{
		{Kind: tinfo.Flag, Name: "Tc", Extended: true}, {Kind: tinfo.Number, Name: "U8", Extended: true, Number: 1},
		{Kind: tinfo.Flag, Name: "am"}, {Kind: tinfo.String, Name: "clear", Text: "\x1b[H\x1b[2J"},
		{Kind: tinfo.Number, Name: "colors", Number: 256}, {Kind: tinfo.String, Name: "cup", Text: "\x1b[%i%p1%d;%p2%dH"},
		{Kind: tinfo.String, Name: "el", Text: "\x1b[K"}, {Kind: tinfo.String, Name: "ka1"}, {Kind: tinfo.String, Name: "sgr0", Text: "\x1b[m"},
	}}
	if diff := cmp.Diff(want, d); diff != "" {
		t.Errorf("%v (-want +got):\n%s", err, diff)
	}
}

func TestUnansweredFlagsNameTheirSource(t *testing.T) {
	d, err := mock{values: usable("TN", "xterm-kitty", "Smulx", `\E[4:%p1%dm`)}.describe(t, ample)
	if err != nil {
		t.Fatal(err)
	}
	want := []Supplied{
		{[]string{"Su", "fullkbd"}, "inferred from its other answers"},
		{[]string{"am", "xenl", "hs", "mir", "msgr", "mc5i", "npc", "ccc"}, "taken from the built-in entry kitty"},
		{[]string{"km"}, "assumed, as in xterm"},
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
		ErrFlood:     {at("bel", func(out io.Writer) { io.WriteString(out, strings.Repeat("x", 2*maxReplies)) }), ample},
		ErrSlow:      {at("cup", func(io.Writer) { time.Sleep(time.Second) }), patience{time.Minute, 4 * time.Second}},
	} {
		if _, err := c.describe(t, c.patience); !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
}

func TestDecodeString(t *testing.T) {
	for text, want := range map[string]string{
		"^G": "\a", "^?": "\x7f", `\E]4;rgb\:\E\\`: "\x1b]4;rgb:\x1b\\", `%p1%s\E\`: "%p1%s\x1b\\", `++\,\,\007\0`: "++,,\a\x80",
		"\x1b]\x1b\\\\\x1bc": "\x1b]\x1b\\\x1bc", "\x1b[11^": "\x1b[11^", "\x1b\\E": "\x1b\\E", "%p1%p2%^%c": "%p1%p2%^%c",
	} {
		if got := decodeString(text); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

// FuzzReplies requires that it makes no difference how the bytes are split, and that any description can be compiled.
func FuzzReplies(f *testing.F) {
	var all string
	for name, value := range usable("TN", "t", "am", "flag", "Xy", "12", "bel", `^G\0`) {
		all += positive(name, value)
	}
	f.Add([]byte(all+"\x1bP1+r6974=38;7878\a\x1b[?1u"), uint8(7))
	f.Fuzz(func(t *testing.T, data []byte, step uint8) {
		if attributesReply.Match(data) || len(data) > tinfo.MaxSize/2 {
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
			if _, err := tinfo.Encode("t", d.Capabilities); err != nil {
				t.Error(err)
			}
		}
	})
}
