package vintage

import (
	"encoding/binary"
	"testing"
)

func TestIsOld(t *testing.T) {
	const gnu = 0x554e47
	for kernel, want := range map[[3]uint32]bool{
		{2, 2, 5}: true, {2, 6, 9}: true, {2, 6, 16}: false, {2, 6, 32}: false, {3, 2, 0}: false,
	} {
		afterBuildID := []uint32{4, 5, 3, gnu, 1, 2, 4, 16, 1, gnu, 0, kernel[0], kernel[1], kernel[2]}
		if IsOld(afterBuildID) != want || IsOld(afterBuildID[:13]) {
			t.Errorf("%v: want %v, and false once it is cut", kernel, want)
		}
	}
}

// FuzzIsOld requires that another note in front changes nothing.
func FuzzIsOld(f *testing.F) {
	f.Add([]byte("\x04\x00\x00\x00\xff\xff\xff\xff\x01\x00\x00\x00"))
	f.Fuzz(func(t *testing.T, data []byte) {
		notes := make([]uint32, len(data)/4)
		binary.Decode(data, binary.LittleEndian, notes)
		if IsOld(notes) != IsOld(append([]uint32{0, 1, 9, 0}, notes...)) {
			t.Errorf("%v", notes)
		}
	})
}
