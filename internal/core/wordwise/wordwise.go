// Package wordwise holds the tricks that work on eight bytes at a time. They speed up every load,
// and save a third of a tgetstr that copies. Other packages use them by name, and need not know how
// they work.
package wordwise

import (
	"encoding/binary"
	"math/bits"
	"unsafe"
)

const (
	size = 8

	// These repeat a bit in each byte of a word, or in each of its four 16-bit numbers.
	byteLows, byteSigns   = 0x0101010101010101, 0x8080808080808080
	shortLows, shortSigns = 0x0001000100010001, 0x8000800080008000
)

// zeroBytes returns 0 if no byte of a word is zero. Otherwise its lowest set bit is in the first
// such byte, because subtracting 1 from a zero byte is what first causes a borrow.
func zeroBytes(word uint64) uint64 { return (word - byteLows) &^ word & byteSigns }

// SizeWithNUL returns the size of a C string, or 0 for nil. The seven bytes after the NUL must be
// readable.
func SizeWithNUL(text *byte) (length int) {
	for ; text != nil; length += size {
		word := binary.LittleEndian.Uint64((*[size]byte)(unsafe.Add(unsafe.Pointer(text), length))[:])
		if zeros := zeroBytes(word); zeros != 0 {
			return length + bits.TrailingZeros64(zeros)/8 + 1
		}
	}
	return 0
}

// BeforeNUL returns text up to its first NUL. It suits names, which are too short for
// bytes.IndexByte to pay.
func BeforeNUL(text []byte) []byte {
	if len(text) >= size {
		if zeros := zeroBytes(binary.LittleEndian.Uint64(text)); zeros != 0 {
			return text[:bits.TrailingZeros64(zeros)/8]
		}
	}
	for length, c := range text {
		if c == 0 {
			return text[:length]
		}
	}
	return text
}

// AnyShortReaches reports whether any of some signed little-endian 16-bit numbers is at least
// limit, which must be from 0 to 32768.
func AnyShortReaches(shorts []byte, limit int) bool {
	// Adding the bias carries into a number's sign bit just where that number is too large.
	bias := uint64(0x8000-limit) * shortLows
	var carries uint64
	// Slicing is cheaper where the rest cannot be empty.
	for ; len(shorts) > size; shorts = shorts[size:] {
		four := binary.LittleEndian.Uint64(shorts)
		carries |= (four&^shortSigns + bias) &^ four & shortSigns
	}
	for ; len(shorts) >= 2; shorts = shorts[2:] {
		if int(int16(binary.LittleEndian.Uint16(shorts))) >= limit {
			return true
		}
	}
	return carries != 0
}

// AddToShorts sets each element of dst to base plus the matching signed little-endian 16-bit
// number. A negative number is a marker rather than an offset, so it is kept, or raised to -2 if it
// is below that. The result is how many elements were set, which is the largest multiple of four.
func AddToShorts(dst []int32, shorts []byte, base int32) (done int) {
	// Markers come in runs, but a branch on each number could not be predicted.
	for ; done+4 <= len(dst); done += 4 {
		four, to := binary.LittleEndian.Uint64(shorts[2*done:2*done+size]), (*[4]int32)(dst[done:done+4])
		if four == 1<<64-1 {
			*to = [4]int32{-1, -1, -1, -1}
			continue
		}
		to[0], to[1] = addToLowShort(four, base), addToLowShort(four>>16, base)
		to[2], to[3] = addToLowShort(four>>32, base), addToLowShort(four>>48, base)
	}
	return done
}

func addToLowShort(word uint64, base int32) int32 {
	number := int32(int16(word))
	return max(number, -2) + base&^(number>>31)
}

// FillWithOnes sets every bit of dst. Each copy doubles the part that is done.
func FillWithOnes(dst []byte) {
	for done := copy(dst, "\xff\xff\xff\xff\xff\xff\xff\xff"); done < len(dst); {
		done += copy(dst[done:], dst[:done])
	}
}

// CopyPart copies src[start:end] to dst[at:], and returns where the copy ends. It may change some
// bytes after that, since for a short string one move of a fixed size is cheaper than a call.
func CopyPart(dst []byte, at int, src string, start, end int) int {
	const fixed = 2 * size
	if end-start <= fixed && start+fixed <= len(src) && at+fixed <= len(dst) {
		copy(dst[at:at+fixed], src[start:start+fixed])
		return at + end - start
	}
	return at + copy(dst[at:], src[start:end])
}

// Hash mixes the bytes of a name into 32 bits.
func Hash(name string) uint32 {
	const prime = 0x9e3779b97f4a7c15
	hash := uint64(len(name))
	for ; len(name) >= size; name = name[size:] {
		hash = (hash ^ binary.LittleEndian.Uint64([]byte(name[:size]))) * prime
		hash ^= hash >> 32
	}
	for i := range len(name) {
		hash = bits.RotateLeft64(hash, 8) ^ uint64(name[i])
	}
	return uint32(hash * prime >> 32)
}

// SameText is == for the host's strings. It reads no byte beyond either string, which == does and
// valgrind reports.
func SameText(a, b string) bool {
	if len(a) != len(b) {
		return false
	}
	for i := range len(a) {
		if a[i] != b[i] {
			return false
		}
	}
	return true
}
