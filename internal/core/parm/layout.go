package parm

import "libtermcap/internal/core/put"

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
scan:
	for ; uint(i) < uint(len(format)); i++ {
		switch c := format[i]; {
		case isDigit(c) && l.hasPrecision:
			l.precision = min(l.precision*10+int(c-'0'), maxWidth+1)
		case c == '0' && l.width == 0:
			l.zero = true
		case isDigit(c):
			l.width = min(l.width*10+int(c-'0'), maxWidth+1)
		case c == '.':
			valid, l.hasPrecision = valid && !l.hasPrecision, true
		case c == ':':
			minusIsFlag = true
		case c == '-' && minusIsFlag:
			l.left = true
		case c == '#':
			l.alternate = true
		case c == ' ':
			l.space = true
		default:
			break scan
		}
	}
	if !valid || max(l.width, l.precision) > maxWidth {
		*l = layout{}
	}
	return i
}

// putNumber writes value as C's printf does for the verb d, o, x or X.
func (l *layout) putNumber(dst []byte, n int, verb byte, value int32) int {
	numerals, prefix := "0123456789", ""
	switch {
	case verb == 'x':
		numerals, prefix = "0123456789abcdef", "0x"
	case verb == 'X':
		numerals, prefix = "0123456789ABCDEF", "0X"
	case verb == 'o':
		numerals = "01234567"
	case value < 0:
		value, prefix = -value, "-"
	case l.space:
		prefix = " "
	}
	if verb != 'd' && (!l.alternate || value == 0) {
		prefix = ""
	}

	count := put.CountDigits(uint32(value), len(numerals)) + int(truth(verb == 'o' && l.alternate))
	switch {
	case l.hasPrecision:
		count = max(count, l.precision)
	case l.zero && !l.left:
		count = max(count, l.width-len(prefix), 1)
	default:
		count = max(count, 1)
	}

	before, after := l.margins(len(prefix) + count)
	n = put.Repeated(dst, n, ' ', before)
	n = put.Text(dst, n, prefix)
	n = put.Digits(dst, n, uint32(value), numerals, count)
	return put.Repeated(dst, n, ' ', after)
}

func (l *layout) putText(dst []byte, n int, text string) int {
	if l.hasPrecision {
		text = text[:min(len(text), l.precision)]
	}
	before, after := l.margins(len(text))
	n = put.Repeated(dst, n, ' ', before)
	n = put.Text(dst, n, text)
	return put.Repeated(dst, n, ' ', after)
}

// margins returns the blanks that bring a field up to the width.
func (l *layout) margins(length int) (before, after int) {
	if l.left {
		return 0, max(l.width-length, 0)
	}
	return max(l.width-length, 0), 0
}
