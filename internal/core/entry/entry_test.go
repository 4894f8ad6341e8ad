package entry

import (
	"strings"
	"testing"

	"libtermcap/internal/core/builtin"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
	"libtermcap/tests/testenv"
)

func newEntry() *Entry { return &Entry{Storage: new(Storage)} }

func loadBuiltin(t testing.TB, e *Entry, name string) {
	if err := e.LoadTerminfo(copy(e.Compiled(), testenv.Builtin(name))); err != nil {
		t.Fatal(err)
	}
}

func rendered(t testing.TB, e *Entry) string {
	dst := make([]byte, tcparse.MaxEntry)
	n, err := e.Render(dst)
	if err != nil {
		t.Fatal(err)
	}
	return string(dst[:n])
}

// The derived view is compared with ncurses' in full by the parity tests.
func TestDerivedView(t *testing.T) {
	e := newEntry()
	for name, want := range map[string]string{"xterm": "\x1b[0m", "vt100": "\x1b[0m$<2>", "ansi": "\x1b[0m"} {
		loadBuiltin(t, e, name)
		if e.Get("me") != want || e.Has("bs") == (name == "ansi") {
			t.Errorf("%s: me=%q, bs is %v", name, e.Get("me"), e.Has("bs"))
		}
	}
}

func TestFirstOccurrenceWins(t *testing.T) {
	e := newEntry()
	text, err := e.LoadText([]byte("t|test:co#1:am@:co#2:am:xx=a:xx#3:.bs:long=x:tc=p:bs:"))
	if want := "t|test:co#1:am@:xx=a:long=x:bs:"; err != nil || string(text) != want {
		t.Errorf("got %q, %v; want %q", text, err, want)
	}
	if got := rendered(t, e); got != "co#1:xx=a:bs:" {
		t.Errorf("got %q", got)
	}
}

func TestFieldsAfterEscapedColons(t *testing.T) {
	e := newEntry()
	for text, want := range map[string]string{
		`t:aa=x\:bb=y:\:cc#3:dd=^\\:ee=z:`: `aa=x\072bb=y:dd=\034\072ee=z:bb=y:cc#3:ee=z:`,
		`t:aa=\:bb=y\:cc=z:bb=own:cc@:`:    `aa=\072bb=y\072cc=z:bb=own:`,
		`t:aa=1:aa=\:bb=y:.cc=\:dd#1:`:     `aa=1:bb=y:dd#1:`,
		`t:aa=\:bb:cc=\:ddd=1:ee=\:.f=1:`:  `aa=\072bb:cc=\072ddd=1:ee=\072.f=1:`,
	} {
		if _, err := e.LoadText([]byte(text)); err != nil || rendered(t, e) != want {
			t.Errorf("%s gives %s, %v", text, rendered(t, e), err)
		}
	}
}

func TestNothingIsLeftOfAnEarlierEntry(t *testing.T) {
	reused := newEntry()
	for i, name := range strings.Fields(builtin.Names) {
		fresh := newEntry()
		loadBuiltin(t, fresh, name)
		loadBuiltin(t, reused, name)
		if rendered(t, reused) != rendered(t, fresh) {
			t.Errorf("%s depends on what was loaded before it", name)
		}
		if i%3 == 0 {
			reused.LoadText([]byte("t:zz#1:"))
			if rendered(t, reused) != "zz#1:" {
				t.Errorf("after %s: %q", name, rendered(t, reused))
			}
		}
	}
}

func TestTooManyIDs(t *testing.T) {
	text := []byte("t:aa:bb:") // two of the pairs below are blanks
	for i := range slotCount {
		text = append(text, byte(128+i/128), byte(128+i%128), ':')
	}
	if _, err := newEntry().LoadText(text); err != errTooManyIDs {
		t.Errorf("got %v", err)
	}
}

func FuzzLoadTerminfo(f *testing.F) {
	for _, name := range []string{"vt100", "ansi", "dumb", "xterm-color"} {
		f.Add([]byte(testenv.Builtin(name)))
	}
	e := newEntry()
	f.Fuzz(func(t *testing.T, data []byte) {
		if e.LoadTerminfo(copy(e.Compiled(), data)) != nil {
			return
		}
		for kind, id := range e.All {
			if kind == tinfo.String && e.String(id) == nil {
				t.Errorf("%#x is listed, but cannot be read", id)
			}
		}
	})
}
