// Package tool tests the command termcap, on terminals and beside ncurses.
package tool

import (
	"testing"

	"libtermcap/tests/rig"
)

func TestMain(m *testing.M) { rig.Main(m) }
