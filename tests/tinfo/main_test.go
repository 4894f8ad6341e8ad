// Package tinfo tests libtermcap-tinfo.
package tinfo

import (
	"testing"

	"libtermcap/tests/rig"
)

func TestMain(m *testing.M) { rig.LongMain(m) }
