// Package handover tests the library in a process that also has ncurses.
package handover

import (
	"testing"

	"libtermcap/tests/rig"
)

func TestMain(m *testing.M) { rig.LongMain(m) }
