// Package library tests the answers and the host promises of the libraries.
package library

import (
	"testing"

	"libtermcap/tests/rig"
)

func TestMain(m *testing.M) { rig.Main(m) }
