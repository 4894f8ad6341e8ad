// Package tput tests the program that has the names tput, clear and reset.
package tput

import (
	"testing"

	"libtermcap/tests/rig"
)

func TestMain(m *testing.M) { rig.LongMain(m) }
