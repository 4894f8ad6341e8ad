package tinfo

import (
	"math/bits"

	"libtermcap/internal/decimal"
)

// maxWidth is ncurses' bound on a width or precision. A layout beyond it is ignored.
const maxWidth = 10000

// layout is the printf-like part of a code: %[:][flags][width[.precision]].
type layout struct {
	width, precision             int
	hasPrecision                 bool
	left, zero, alternate, space bool
}

// parse fills a zero layout from format[i], and returns the index of the code that follows.
func (l *layout) parse(format string, i int) int {
	valid, minusIsFlag := true, false
	for ; classes[at(format, i)] == startsLayout || minusIsFlag && at(format, i) == '-'; i++ {
		switch c := format[i]; {
		case c == ':':
			minusIsFlag = true
		case c == '-':
			l.left = true
		case c == '#':
			l.alternate = true
		case c == ' ':
			l.space = true
		case c == '.':
			valid = valid && !l.hasPrecision
			l.hasPrecision = true
		case l.hasPrecision:
			l.precision = min(l.precision*10+int(c-'0'), maxWidth+1)
		case c == '0' && l.width == 0:
			l.zero = true
		default:
			l.width = min(l.width*10+int(c-'0'), maxWidth+1)
		}
	}
	if !valid || max(l.width, l.precision) > maxWidth {
		*l = layout{}
	}
	return i
}

// The put functions write at dst[n] and return the new length, or stopped if n is stopped or dst is too short.

// putNumber writes value as C's printf does for the verb d, o, x or X.
func (l *layout) putNumber(dst []byte, n int, verb byte, value int32) int {
	if verb == 'd' && value >= 0 && n >= 0 && !l.space && (l.width == 0 || l.zero && !l.left) && !l.hasPrecision {
		if n = decimal.Put(dst, n, value, l.width); n > len(dst) {
			return stopped
		}
		return n
	}
	magnitude, base, numerals, prefix := uint32(value), uint32(16), "0123456789abcdef", ""
	switch verb {
	case 'd':
		base = 10
		if value < 0 {
			magnitude, prefix = -magnitude, "-"
		} else if l.space {
			prefix = " "
		}
	case 'o':
		base = 8
	case 'x':
		prefix = "0x"
	case 'X':
		prefix, numerals = "0X", "0123456789ABCDEF"
	}
	if base == 16 && (!l.alternate || value == 0) {
		prefix = ""
	}

	var digits [11]byte
	first := len(digits)
	for ; magnitude > 0 && base == 10; magnitude /= 10 { // a constant divisor is much quicker
		first--
		digits[first] = numerals[magnitude%10]
	}
	for ; magnitude > 0; magnitude >>= bits.TrailingZeros32(base) {
		first--
		digits[first] = numerals[magnitude&(base-1)]
	}
	count := len(digits) - first

	zeros := l.precision - count
	if !l.hasPrecision {
		zeros = 1 - count
		if l.zero && !l.left {
			zeros = max(zeros, l.width-len(prefix)-count)
		}
	}
	zeros = max(zeros, int(truth(verb == 'o' && l.alternate)))

	before, after := l.margins(len(prefix) + zeros + count)
	n = putRepeated(dst, n, ' ', before)
	n = put(dst, n, prefix)
	n = putRepeated(dst, n, '0', zeros)
	n = put(dst, n, digits[first:])
	return putRepeated(dst, n, ' ', after)
}

func (l *layout) putText(dst []byte, n int, text string) int {
	if l.hasPrecision {
		text = text[:min(len(text), l.precision)]
	}
	before, after := l.margins(len(text))
	n = putRepeated(dst, n, ' ', before)
	n = put(dst, n, text)
	return putRepeated(dst, n, ' ', after)
}

// margins returns the blanks that bring a field up to the width.
func (l *layout) margins(length int) (before, after int) {
	if l.left {
		return 0, max(l.width-length, 0)
	}
	return max(l.width-length, 0), 0
}

func put[Text string | []byte](dst []byte, n int, text Text) int {
	if n < 0 || len(text) > len(dst)-n {
		return stopped
	}
	for i := range len(text) { // mostly too short for copy to pay
		dst[n+i] = text[i]
	}
	return n + len(text)
}

func putByte(dst []byte, n int, c byte) int {
	if uint(n) >= uint(len(dst)) {
		return stopped
	}
	dst[n] = c
	return n + 1
}

func putRepeated(dst []byte, n int, c byte, count int) int {
	if n < 0 || count > len(dst)-n {
		return stopped
	}
	for i := range count {
		dst[n+i] = c
	}
	return n + count
}
