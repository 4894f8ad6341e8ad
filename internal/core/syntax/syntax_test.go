package syntax

import (
	"strings"
	"testing"
)

func TestIsSource(t *testing.T) {
	for text, want := range map[string]bool{
		"# From infocmp\n\nfoot|foot terminal,\r\n\tam,": true,
		"t|a terminal, am, cols#80, Smulx=\\E[4:%p1%dm,": true,
		"foo|4:3 screen, cols#80, am,":                   true,
		"xterm+pcc2|fragment with modifyCursorKeys:2,\n": true,
		"  # An indented comment: so.\nt|a terminal,\n":  true,
		"t|no comma after the names\n\tam, cols#80,":     true,
		"t|a terminal, am, cr=a:bc":                      true,
		"foo|Acme, rev#2:co#80:":                         false,
		"t|a, b, c:am:":                                  false, "t|model a, #2:am:": false, "t|a terminal,\\\n:am:": false,
		"t:cm=%d,": false, "t|Acme, big:co#80": false, "": false, "/etc/termcap": false,
	} {
		if IsSource(text) != want {
			t.Errorf("%q: want %v", text, want)
		}
	}
}

func TestCheckEncoding(t *testing.T) {
	for text, want := range map[string]error{
		"\xff\xfet\x00": ErrUTF16, "\xfe\xff\x00t": ErrUTF16,
		"t:\\\r\t:am:\r": ErrCRLineEnds, "t,\r\tam,\r": ErrCRLineEnds, "# Mine\rt:am:": ErrCRLineEnds,
		"t:am:\r": nil, "t:cr=\r:": nil, "t:\\\r\n\t:am:\r\n": nil,
	} {
		if got := CheckEncoding(text); got != want {
			t.Errorf("%q: got %v", text, got)
		}
	}
}

func TestIsName(t *testing.T) {
	for name, want := range map[string]bool{
		"xterm+256color": true, "iTerm2.app": true, "5620": true,
		"": false, "-rf": false, "a b": false, "a/b": false, "co#80": false, "aé": false,
	} {
		if IsName(name) != want {
			t.Errorf("%q: want %v", name, want)
		}
	}
}

// FuzzIsSource requires that neither comments nor line ends change the format.
func FuzzIsSource(f *testing.F) {
	f.Add("t|a, b:c, am,\n")
	f.Add("t|a, rev#2:co#80:\\\n")
	f.Fuzz(func(t *testing.T, text string) {
		if IsSource(text) != IsSource(" # a: b,\n"+strings.ReplaceAll(text, "\n", "\r\n")) {
			t.Errorf("%q changes its format", text)
		}
	})
}
