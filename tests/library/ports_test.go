//go:build ports

package library

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/internal/core/builtin"
	"libtermcap/tests/rig"
)

func TestPortsKeepThePromises(t *testing.T) {
	rig.OnEachPort(t, func(t *testing.T, v *rig.Variant) {
		t.Run("host", func(t *testing.T) { checkLinkedHosts(t, v) })
		t.Run("static", func(t *testing.T) { checkStaticHosts(t, v) })
		t.Run("archive", func(t *testing.T) { checkArchive(t, v) })
		t.Run("dlopen", func(t *testing.T) { rig.CheckPromises(t, v, rig.PluginHost(t, v)) })
		t.Run("many parents", func(t *testing.T) { checkManyParents(t, v) })
	})
}

func TestPortsAnswerAsNcurses(t *testing.T) {
	rig.OnEachPort(t, func(t *testing.T, v *rig.Variant) {
		checkInstalledParity(t, v)
		checkFormatParity(t, v)
	})
}

func TestPortsTrace(t *testing.T) {
	rig.OnEachPort(t, func(t *testing.T, v *rig.Variant) { checkTrace(t, v.Link(t, "query.c")) })
}

// The link cuts down the block of strings that holds the built-in entries, in a way of its own on each architecture.
func TestPortsHaveWholeBuiltinEntries(t *testing.T) {
	var calls []string
	for name := range strings.FieldsSeq(builtin.Names) {
		calls = append(calls, "ent", name, "all")
	}
	env := []string{"TERMCAP_SOURCES=builtin"}
	want := rig.Standard.Query(t, env, calls...)
	rig.OnEachPort(t, func(t *testing.T, v *rig.Variant) {
		if got := v.Query(t, env, calls...); !slices.Equal(got, want) {
			t.Errorf("(-amd64 +%s):\n%s", v.Name, cmp.Diff(want, got))
		}
	})
}
