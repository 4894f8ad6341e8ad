//go:build ports

package tinfo

import (
	"testing"

	"libtermcap/tests/rig"
)

func TestPortsKeepTerminals(t *testing.T) { rig.OnEachPort(t, checkTerminals) }
