package library

import (
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/internal/core/builtin"
	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// checkBuiltinEntries compares one entry in every few with a file of it, since the link cuts down
// the block of strings that holds them.
func checkBuiltinEntries(t *testing.T, v *rig.Variant, every int) {
	directory := t.TempDir()
	var calls []string
	for names := range slices.Chunk(strings.Fields(builtin.Names), every) {
		name := names[len(names)-1]
		testenv.WriteFile(t, filepath.Join(directory, name[:1], name), testenv.Builtin(name))
		calls = append(calls, "ent", name, "all")
	}
	want := rig.Standard.Query(t, []string{"TERMINFO=" + directory}, calls...)
	if got := v.Query(t, []string{"TERMCAP_SOURCES=builtin"}, calls...); !slices.Equal(got, want) {
		t.Errorf("(-files +built in):\n%s", cmp.Diff(want, got))
	}
}

func TestBuiltinEntriesAreWhole(t *testing.T) { checkBuiltinEntries(t, rig.Standard, 1) }

func TestEveryNameOfNcursesBaseIsBuiltIn(t *testing.T) {
	list, err := exec.Command("dpkg-query", "-L", "ncurses-base").Output()
	names := regexp.MustCompile(`terminfo/./(.+)`).FindAllStringSubmatch(string(list), -1)
	if err != nil || len(names) == 0 {
		testenv.Lack(t, "needs Debian's package ncurses-base")
	}
	for _, match := range names {
		if !builtin.Has(match[1]) {
			t.Errorf("%s is missing", match[1])
		}
	}
}
