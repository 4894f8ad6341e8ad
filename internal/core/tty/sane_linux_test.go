package tty

import (
	"testing"

	"golang.org/x/sys/unix"
)

func TestOnlyASerialLineKeepsCLOCAL(t *testing.T) {
	for _, isSerial := range []bool{false, true} {
		m := Modes{unix.Termios{Cflag: unix.CLOCAL}}
		m.MakeSane(isSerial)
		if isKept := m.Cflag&unix.CLOCAL != 0; isKept != isSerial {
			t.Errorf("serial: %v, kept: %v", isSerial, isKept)
		}
	}
}
