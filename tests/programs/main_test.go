// Package programs tests real programs on the libraries.
package programs

import (
	"testing"

	"libtermcap/tests/rig"
)

func TestMain(m *testing.M) { rig.LongMain(m) }
