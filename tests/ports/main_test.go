// Package ports tests what only another architecture can show.
package ports

import (
	"testing"

	"libtermcap/tests/rig"
)

func TestMain(m *testing.M) { rig.LongMain(m) }
