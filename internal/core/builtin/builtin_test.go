package builtin

import (
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"libtermcap/internal/testenv"
	"libtermcap/pkg/tinfo"
)

func TestEveryNameDecodes(t *testing.T) {
	for name := range strings.FieldsSeq(Names) {
		if _, err := tinfo.Decode([]byte(Find(name))); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestNamesThatEmulatorsSet(t *testing.T) {
	for name := range strings.FieldsSeq("eterm-color tmux-direct alacritty-direct termite mlterm") {
		if !strings.Contains(Find(name), name+"|") {
			t.Errorf("no entry for %s", name)
		}
	}
}

func TestAliasesAndNoGuesses(t *testing.T) {
	for name, twin := range map[string]string{"xterm-kitty": "kitty", "xterm-termite": "termite", "foot-extra": "foot", "xterm-debian": "xterm", "vt100-am": "vt100"} {
		if Find(name) != Find(twin) {
			t.Errorf("%s is not %s", name, twin)
		}
	}
	for _, name := range []string{"", "xterm-unheard-of", "XTERM"} {
		if Find(name) != "" {
			t.Errorf("%q has an entry", name)
		}
	}
}

// These are the names of release 2.1.
func TestEveryReleasedNameStays(t *testing.T) {
	for name := range strings.FieldsSeq(`dumb ansi vt52 vt100 vt100-am vt102 vt220 vt200 linux xterm xterm-debian xterm-color
		nxterm xterm-16color xterm-256color xterm-direct alacritty kitty ms-terminal screen screen-256color tmux tmux-256color
		rxvt rxvt-color rxvt-256color rxvt-unicode rxvt-unicode-256color putty putty-256color st stterm st-256color
		stterm-256color vte vte-256color konsole konsole-256color screen-bce screen-256color-bce eterm-color tmux-direct
		alacritty-direct termite mintty iTerm2.app iterm2 nsterm nsterm-256color Apple_Terminal mlterm mlterm-256color gnome
		gnome-256color vscode xterm.js konsole-direct vte-direct xterm-kitty xterm-termite xterm-ghostty ghostty wezterm foot
		foot-extra rio contour foot-direct foot-extra-direct`) {
		if Find(name) == "" || !strings.Contains(" "+Names+" ", " "+name+" ") {
			t.Errorf("%s is gone", name)
		}
	}
}

func TestTodaysTerminalsHaveTheirOwnEntries(t *testing.T) {
	for name := range strings.FieldsSeq("ghostty foot wezterm rio contour") {
		if !strings.Contains(Find(name)[:32], name+"|") {
			t.Errorf("%s has the entry %q", name, Find(name)[:32])
		}
	}
	compiled := []byte(Find("xterm-kitty"))
	kitty, _ := tinfo.Decode(compiled)
	if !slices.Contains(kitty.Capabilities(compiled), tinfo.Capability{Kind: tinfo.String, Name: "kf15", Text: "\x1b[13;2~"}) {
		t.Error("kitty's modified F3 is wrong")
	}
}

// A database made of the built-in entries must give the same file again, which shows that nobody has edited the file.
func TestEntriesAreWhatTheGeneratorWrites(t *testing.T) {
	directory, committed := t.TempDir(), testenv.ReadFile(t, "entries.go")
	for name := range strings.FieldsSeq(installedNames) {
		testenv.WriteFile(t, directory+"/"+name[:1]+"/"+name, Find(name))
	}
	version := regexp.MustCompile(`of ncurses (\S+),`).FindStringSubmatch(committed)[1]
	if output, err := exec.Command("go", "run", "../../tool/generate/builtin", directory, version, directory+"/entries.go").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	if testenv.ReadFile(t, directory+"/entries.go") != committed {
		t.Error("entries.go is not what the generator writes")
	}
}
