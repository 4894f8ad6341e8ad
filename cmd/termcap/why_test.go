package main

import (
	"os"
	"strings"
	"testing"

	"libtermcap/tests/testenv"
)

func TestWhyAdvises(t *testing.T) {
	for name, want := range map[string]string{
		"xtrem": "export TERM=xterm\n", "VT100": "Close names: vt100,",
		"tmux-256color-odd": "export TERM=tmux-256color\n",
		"broken": "tc=gone: missing parent\n" +
			"  builtin   built-in entries: no such entry\n\nTo fix it, do one of these:\n  - fix",
	} {
		if stdout, _, status := tool("broken:tc=gone:",
			"why -T "+name); status != exitUnknownTerminal || !strings.Contains(stdout, want) {
			t.Errorf("%s: status %d, output:\n%s", name, status, stdout)
		}
	}
}

func TestWhySuggestsOnlyUsableTerminals(t *testing.T) {
	testenv.NeedFullTerminfo(t)
	for name, want := range map[string]string{
		"xterm256color":   "Close names: xterm-256color",
		"xterm-256colour": "Close names: xterm-256color",
		"xterm\r": "The name \"xterm\\r\" has a stray blank or control character.\n" +
			"Close names: xterm,",
		"xterm ":             "export TERM=xterm\n",
		"xterm-256":          "export TERM=xterm-256color\n",
		"nothing-like-it":    "termcap -T nothing-like-it install --ask\n",
		"nothing-else":       "termcap export --compiled | ssh HOST termcap install --from -\n",
		"XTerm":              "wrong case: it is xterm.",
		"xterm-odd-256color": "export TERM=xterm-256color\n",
		"xterm-24bit":        "export TERM=xterm-direct\n",
		"screen-256colors":   "export TERM=screen-256color\n",
		"wezterm-256color":   "export TERM=wezterm\n", "tmux-truecolor": "export TERM=tmux-direct\n",
		"putty-88color":    "export TERM=putty\n",
		"newterm-256color": "usual choice for such a terminal: export TERM=xterm-256color\n",
	} {
		if stdout, _, _ := toolIn(nil, "", "why", name); !strings.Contains(stdout, want) ||
			strings.Contains(stdout, "+") {
			t.Errorf("%q:\n%s", name, stdout)
		}
	}
}

func TestWhySuggestsNoTerminalWhereNoneIsClose(t *testing.T) {
	testenv.NeedFullTerminfo(t)
	for _, name := range []string{"emacs", "unknowm"} {
		if stdout, _, _ := toolIn(nil, "", "why", name); strings.Contains(stdout, "TERM=") ||
			strings.Contains(stdout, "Close names") {
			t.Errorf("%q:\n%s", name, stdout)
		}
	}
}

func TestWhyNamesTheVariableOfAnEncodedEntry(t *testing.T) {
	encoded, _, _ := tool("t:am:", "export --compiled t")
	for _, variable := range []string{"TERMINFO", "TERMINFO_DIRS"} {
		if stdout, _, _ := toolIn(map[string]string{variable: strings.TrimSpace(encoded)}, "",
			"why", "t"); !strings.Contains(stdout, "$"+variable+": found") {
			t.Errorf("it prints:\n%s", stdout)
		}
	}
}

func TestWhyWarns(t *testing.T) {
	home := t.TempDir()
	t.Chdir(home)
	testenv.WriteFile(t, "my file", "t:cm=%d%d:\nt:am:\n")
	testenv.WriteFile(t, "many", strings.Repeat("m:am:\n", 1000))
	testenv.WriteFile(t, ".terminfo/t/t", testenv.Builtin("vt52"))
	testenv.WriteFile(t, ".terminfo/68/hex", testenv.Builtin("vt52"))
	for _, c := range []struct{ termcap, name, want string }{
		{"foo;id:cm=%d%d:", "foo;ix", "export TERM='foo;id'\n"},
		{"a'b:cm=%d%d:", "a'b", `will not find it.` + "\n" +
			`To give them this one: termcap -T 'a'\''b' install` + "\n"},
		{"", "t", "find it too.\n"},
		{"", "hex", "will not find it.\n"},
		{"t:cm=%d%d:", "t", "get another entry, from " + home +
			"/.terminfo/t/t.\nTo give them this one: termcap -T t install --force\n"},
		{"my file", "t", "export TERMCAP='" + home + "/my file'\n"},
		{"~/x", "nothing", "export TERMCAP=" + home + "/x\n"},
		{home + "/my file", "t", "It hides the entry in " + home +
			"/my file:2.\nIt hides the entry in " + home + "/.terminfo/t/t.\n"},
		{"t|a, am, cols#80,", "u", "$TERMCAP holds terminfo source, not termcap text; " +
			"to install it, run: printenv TERMCAP | termcap install --from -"},
		{home + "/many", "m", "It hides 979 more entries"},
		{"", "xterm-termite", "It is a substitute: the entry of termite.\n" +
			"To get the terminal's own: termcap -T xterm-termite install --ask\n"},
		{"t:cm=%z:", "t", "Its cm=%z is faulty (unknown"},
		{"t:cm=%p1%d%p1%d:", "t", "is faulty (it does not send both"},
	} {
		if stdout, _, _ := toolIn(map[string]string{"HOME": home, "TERMCAP": c.termcap}, "", "why",
			c.name); !strings.Contains(stdout, c.want) {
			t.Errorf("TERMCAP=%s: no %q in:\n%s", c.termcap, c.want, stdout)
		}
	}
}

func TestWhyNamesAMisspeltSource(t *testing.T) {
	stdout, _, _ := toolIn(map[string]string{"TERMCAP_SOURCES": "termifno,builtin"}, "", "why", "t")
	if strings.Contains(stdout, "damaged") || !strings.Contains(stdout, `has the word "termifno"`) {
		t.Errorf("it prints:\n%s", stdout)
	}
}

func TestListNamesAFileThatItSkips(t *testing.T) {
	file := testenv.TempFile(t, "t:\n")
	if err := os.Truncate(file, 65<<20); err != nil {
		t.Fatal(err)
	}
	if stdout, stderr, status := tool(file, "list"); status != 0 ||
		!strings.Contains(stderr, file+": file is larger") || !strings.Contains(stdout, "vt100") {
		t.Errorf("status %d, %q", status, stderr)
	}
}
