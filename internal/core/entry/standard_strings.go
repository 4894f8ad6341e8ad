package entry

import (
	"encoding/binary"

	"libtermcap/internal/core/wordwise"
	"libtermcap/pkg/tinfo"
)

// standardStrings keeps the offsets of a terminfo entry's standard strings in the form that its
// file has them. A program asks for few, so each is decoded only then, which saves a fifteenth of
// tgetent.
//
// They are a copy because the termcap view changes some, and because a lookup that races with a
// refill must stay in bounds.
type standardStrings struct {
	base    int32
	offsets [2 * maxStandardStrings]byte
}

// maxStandardStrings is a power of two, and more than terminfo has.
const maxStandardStrings = 512

// firstStandard is the [Place] of the first standard string. It is above every offset in Storage.
const firstStandard = 1 << 20

func (s *standardStrings) load(section *tinfo.Section) {
	offsets, base := section.StringOffsets()
	s.base = int32(base)
	n := copy(s.offsets[:], offsets)
	wordwise.FillWithOnes(s.offsets[n:]) // A file may stop early, and the rest are then -1: absent.
}

// stored returns the two bytes of a string's offset. The remainder takes firstStandard off the
// place.
func (s *standardStrings) stored(at Place) []byte {
	return s.offsets[uint(at)%maxStandardStrings*2:][:2]
}

// get returns a string's offset in Storage, or [tinfo.Absent].
func (s *standardStrings) get(at Place) int32 {
	offset := int16(binary.LittleEndian.Uint16(s.stored(at)))
	if offset < 0 {
		return tinfo.Absent
	}
	return s.base + int32(offset)
}

// set takes [tinfo.Absent], or an offset in Storage. That must not be before the string table or
// after the end of the file, so that its distance from base fits in 16 bits.
func (s *standardStrings) set(at Place, offset int32) {
	stored := max(offset-s.base, tinfo.Absent)
	binary.LittleEndian.PutUint16(s.stored(at), uint16(stored))
}
