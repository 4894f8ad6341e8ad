//go:build ports

package tput

import (
	"slices"
	"testing"

	"libtermcap/tests/rig"
)

func TestPortsHaveTput(t *testing.T) {
	rig.OnEachPort(t, func(t *testing.T, v *rig.Variant) {
		words := slices.Concat(v.Emulator, []string{v.Tput(t), "-Txterm-ghostty", "cup", "1", "2",
			"cols", "init", "flash"})
		if got := onTerminal(t, rig.Command(t, nil, words...),
			window); got != "\x1b[2;3H100\r\n\x1b[?69l\x1b[?5h\x1b[?5l" {
			t.Errorf("got %q", got)
		}
	})
}

func TestPortMuslTputInABareRoot(t *testing.T) { checkBareRoot(t, rig.Musl(t)) }
