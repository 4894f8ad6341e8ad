package padding

import (
	"testing"

	"golang.org/x/sys/unix"
)

func TestBaud(t *testing.T) {
	for _, s := range speeds {
		for _, ospeed := range []uint32{s.code, s.rate, s.rate & 0xffff} {
			if got := Baud(ospeed); got != int32(s.rate) {
				t.Errorf("Baud(%d) = %d, want %d", ospeed, got, s.rate)
			}
		}
	}
	if Baud(unix.B0) != 0 || Baud(14400) != 14400 {
		t.Errorf("got %d and %d", Baud(unix.B0), Baud(14400))
	}
}
