package builtin

import (
	"os/exec"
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
	for name, twin := range map[string]string{"xterm-kitty": "kitty", "xterm-termite": "termite", "foot": "xterm-256color", "vt100-am": "vt100"} {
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

// Equal bytes go through the same decoder, so each entry answers exactly as its installed twin does.
func TestEntriesAreTheInstalledOnes(t *testing.T) {
	testenv.NeedFullTerminfo(t)
	testenv.Need(t, "ncurses-bin", "infocmp")
	committed := testenv.ReadFile(t, "entries.go")
	if version, _ := exec.Command("infocmp", "-V").Output(); !strings.Contains(committed, strings.TrimSpace(string(version))) {
		testenv.Skip(t, "the entries are from another release of ncurses than the installed one")
	}
	fresh := t.TempDir() + "/entries.go"
	if output, err := exec.Command("go", "run", "./generate", fresh).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	if testenv.ReadFile(t, fresh) != committed {
		t.Error("entries.go is not what go generate writes")
	}
}
