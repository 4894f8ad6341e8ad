package library

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/testenv"
	"libtermcap/tests/rig"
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
