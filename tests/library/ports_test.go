//go:build ports

package library

import (
	"testing"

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

func TestPortsHaveWholeBuiltinEntries(t *testing.T) {
	rig.OnEachPort(t, func(t *testing.T, v *rig.Variant) { checkBuiltinEntries(t, v, 10) })
}
