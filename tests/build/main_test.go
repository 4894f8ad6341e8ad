// Package build tests the build, its settings and the checks of the link.
package build

import (
	"testing"

	"libtermcap/tests/rig"
)

func TestMain(m *testing.M) { rig.LongMain(m) }
