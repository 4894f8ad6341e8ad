package builtin

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"libtermcap/pkg/tinfo"
)

func TestEveryNameDecodes(t *testing.T) {
	for name := range strings.FieldsSeq(Names) {
		if _, err := tinfo.Decode([]byte(find(name))); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestNamesThatEmulatorsSet(t *testing.T) {
	for name := range strings.FieldsSeq("eterm-color tmux-direct alacritty-direct termite mlterm") {
		if !strings.Contains(find(name), name+"|") {
			t.Errorf("no entry for %s", name)
		}
	}
}

func TestAliasesAndNoGuesses(t *testing.T) {
	for name, twin := range map[string]string{"xterm-kitty": "kitty", "xterm-termite": "termite",
		"foot-extra": "foot", "xterm-debian": "xterm", "vt100-am": "vt100"} {
		if find(name) != find(twin) {
			t.Errorf("%s is not %s", name, twin)
		}
	}
	for _, name := range []string{"", "xterm-unheard-of", "XTERM"} {
		if find(name) != "" {
			t.Errorf("%q has an entry", name)
		}
	}
}

// These are the names of release 2.1.
func TestEveryReleasedNameStays(t *testing.T) {
	for name := range strings.FieldsSeq(`dumb ansi vt52 vt100 vt100-am vt102 vt220 vt200 linux
		xterm xterm-debian xterm-color nxterm xterm-16color xterm-256color xterm-direct alacritty
		kitty ms-terminal screen screen-256color tmux tmux-256color rxvt rxvt-color rxvt-256color
		rxvt-unicode rxvt-unicode-256color putty putty-256color st stterm st-256color
		stterm-256color vte vte-256color konsole konsole-256color screen-bce screen-256color-bce
		eterm-color tmux-direct alacritty-direct termite mintty iTerm2.app iterm2 nsterm
		nsterm-256color Apple_Terminal mlterm mlterm-256color gnome gnome-256color vscode xterm.js
		konsole-direct vte-direct xterm-kitty xterm-termite xterm-ghostty ghostty wezterm foot
		foot-extra rio contour foot-direct foot-extra-direct`) {
		if find(name) == "" || !strings.Contains(" "+Names+" ", " "+name+" ") {
			t.Errorf("%s is gone", name)
		}
	}
}

func TestTodaysTerminalsHaveTheirOwnEntries(t *testing.T) {
	for name := range strings.FieldsSeq("ghostty foot wezterm rio contour") {
		if !strings.Contains(find(name)[:32], name+"|") {
			t.Errorf("%s has the entry %q", name, find(name)[:32])
		}
	}
	compiled := []byte(find("xterm-kitty"))
	kitty, _ := tinfo.Decode(compiled)
	if !slices.Contains(kitty.Capabilities(compiled),
		tinfo.Capability{Kind: tinfo.String, Name: "kf15", Text: "\x1b[13;2~"}) {
		t.Error("kitty's modified F3 is wrong")
	}
}

func TestModernTerminalsHaveTheirMakersFacts(t *testing.T) {
	for name, facts := range map[string]string{
		"xterm-kitty": "Tc Sync Setulc Smulx", "xterm-ghostty": "Tc Sync Setulc Smulx blink Se=\x1b[0 q",
		"foot": "Tc Sync Setulc", "foot-direct": "Sync Setulc", "wezterm": "Tc Sync Setulc",
		"alacritty": "Sync", "xterm+tmux": "Ms", "xterm+256color": "initc", "xterm+256setaf": "setaf",
		"xterm+direct": "RGB",
	} {
		compiled := []byte(find(name))
		entry, _ := tinfo.Decode(compiled)
		for _, fact := range strings.SplitN(facts, " ", 6) {
			if !slices.ContainsFunc(entry.Capabilities(compiled), func(c tinfo.Capability) bool {
				return c.State == 0 && (c.Name == fact || c.Name+"="+c.Text == fact)
			}) {
				t.Errorf("%s lacks %q", name, fact)
			}
		}
	}
}

func TestEntriesAreCurrent(t *testing.T) {
	fresh := t.TempDir() + "/entries.go"
	if output, err := exec.Command("go", "run", "../../tool/generate/builtin", "-o", fresh).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	if read(t, fresh) != read(t, "entries.go") {
		t.Error("entries.go is out of date; run go generate")
	}
}

func find(name string) string {
	compiled := make([]byte, tinfo.MaxSize)
	return string(compiled[:Load(compiled, name)])
}

func read(t *testing.T, path string) string {
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}
