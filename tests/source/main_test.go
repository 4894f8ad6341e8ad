// Package source tests the rules that the source code keeps.
package source

import (
	"testing"

	"libtermcap/tests/rig"
)

func TestMain(m *testing.M) { rig.Main(m) }
