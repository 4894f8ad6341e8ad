// Package put appends to a fixed buffer, for the core, which has neither a heap nor strconv.
//
// Its functions write at dst[n] and return the new length. They go on counting when dst is full, so
// that a caller need look only at the last length.
package put

import "unsafe"

// View returns a buffer's bytes as a string, without a copy. It changes when the buffer does.
func View(buffer []byte) string { return unsafe.String(unsafe.SliceData(buffer), len(buffer)) }

// Byte writes one byte.
func Byte(dst []byte, n int, c byte) int {
	if uint(n) < uint(len(dst)) {
		dst[n] = c
	}
	return n + 1
}

// Repeated writes a byte count times.
func Repeated(dst []byte, n int, c byte, count int) int {
	for range count {
		n = Byte(dst, n, c)
	}
	return n
}

// Text writes text, and counts no further than one byte past dst.
func Text(dst []byte, n int, text string) int {
	// Unlike copy, this reads nothing beyond a string of the host's.
	for i := 0; i < len(text) && n <= len(dst); i++ {
		n = Byte(dst, n, text[i])
	}
	return n
}

// Printable is [Text] for text that may come from anywhere, and is going to a terminal. It writes a
// question mark for each byte that is not printable ASCII.
func Printable(dst []byte, n int, text string) int {
	for i := 0; i < len(text) && n < len(dst); i++ {
		dst[n] = text[i]
		if text[i] < ' ' || text[i] > '~' {
			dst[n] = '?'
		}
		n++
	}
	return n
}

// Digits writes the last count digits of value, in the base that has these numerals.
func Digits(dst []byte, n int, value uint32, numerals string, count int) int {
	for i, base := n+count-1, uint32(len(numerals)); i >= n; i, value = i-1, value/base {
		Byte(dst, i, numerals[value%base])
	}
	return n + count
}

// CountDigits returns how many digits value needs, which for 0 is none.
func CountDigits(value uint32, base int) (count int) {
	for power := uint64(1); power <= uint64(value); power *= uint64(base) {
		count++
	}
	return count
}

// Decimal writes value with at least the given number of digits.
func Decimal(dst []byte, n int, value int32, digits int) int {
	if value < 0 {
		value, n = -value, Byte(dst, n, '-')
	}
	return Digits(dst, n, uint32(value), "0123456789", max(CountDigits(uint32(value), 10), digits))
}

// IsSmall reports whether [Small] will do, as it does for nearly every row, column and colour.
func IsSmall(dst []byte, n int, value int32) bool {
	return uint32(value) < 1000 && n >= 0 && n < len(dst)-2
}

// Small is [Decimal] with no leading zeros. It is short enough to be inlined, which halves the time
// of a cursor move.
func Small(dst []byte, n int, value int32) int {
	if value >= 10 {
		if value >= 100 {
			dst[n], n = byte('0'+uint32(value)/100), n+1
		}
		dst[n], n = byte('0'+uint32(value)/10%10), n+1
	}
	dst[n] = byte('0' + uint32(value)%10)
	return n + 1
}
