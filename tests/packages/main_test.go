// Package packages tests make install, the stand-in, and the Debian and RPM packages.
package packages

import (
	"testing"

	"libtermcap/tests/rig"
)

func TestMain(m *testing.M) { rig.LongMain(m) }
