//go:build ports

package build

import (
	"testing"

	"libtermcap/tests/rig"
)

func TestPortsAreCheckedByTheLink(t *testing.T) {
	rig.OnEachPort(t, func(t *testing.T, v *rig.Variant) {
		rig.CheckInterface(t, v.Library(t))
		if v.Name != "i386" { // which keeps g there
			rig.CheckNoTLS(t, v)
		}
		t.Run("build check", func(t *testing.T) { checkPlantedFaults(t, v, map[string]string{allocationChain: plantedAllocation}) })
		t.Run("size", func(t *testing.T) { checkSize(t, v) })
		t.Run("trap", func(t *testing.T) { checkTrap(t, v) })
	})
}

func TestPortBacktraceOnArm64(t *testing.T) { checkBacktrace(t, rig.Ports[0].Variant(t)) }
