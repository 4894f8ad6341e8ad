package tcparse

import (
	"cmp"
	"errors"
	"strings"

	"libtermcap/internal/decimal"
)

// ErrBadCode is the error for a format with an unknown or unfinished % code. C's tgoto gives "OOPS" for it.
var ErrBadCode = errors.New("unknown or unfinished % code")

// IsClassic reports whether a format is for this package. One with %p or $< is in terminfo notation.
func IsClassic(format string) bool {
	for i := 1; i < len(format); i++ {
		if c := format[i]; c == 'p' && format[i-1] == '%' || c == '<' && format[i-1] == '$' {
			return false
		}
	}
	return true
}

// Expand writes format to dst with its % codes carried out, and returns the length. Missing parameters are zero.
// Besides the codes of termcap(5), it knows GNU's %m, %C, %f, %b and %a.
func Expand(dst []byte, format string, params []int32) (int, error) {
	var e expansion
	copy(e.values[:], params)
	return result(dst, e.run(dst, format))
}

// Cursor is a place on the screen, with the strings that move one step back from it.
type Cursor struct {
	Row, Column int32
	Up          string // if empty, rows are sent as they are
	Left        string // if empty, a backspace
}

// Goto is [Expand] for a cursor address: the parameters are the row and the column, over and over. Since a terminal
// driver may swallow NUL, ^D and newline, %. and %+ go one step too far instead, and the step back is appended.
func Goto(dst []byte, format string, to Cursor) (int, error) {
	return address(dst, format, to.Row, to.Column, to.Up, to.Left)
}

// address is apart so that Goto is inlined: copying a cursor that has just been filled in stalls the processor.
func address(dst []byte, format string, row, column int32, up, left string) (int, error) {
	var e expansion
	e.base[0], e.base[1], e.isCursor, e.canStep[0], e.canStep[1] = row, column, true, up != "", true
	n := e.run(dst, format)
	for step := uint8(0); step < e.steps && n != badCode; step++ {
		if e.stepIsLeft>>step&1 == 1 {
			n = putText(dst, n, cmp.Or(left, "\b"))
		} else {
			n = putText(dst, n, up)
		}
	}
	return result(dst, n)
}

// ring is the number of values. Positions wrap around, so no code can step outside them.
const ring = 16

type expansion struct {
	values [ring]int32
	base   [2]int32 // to be added to the values at even and at odd positions
	at     uint

	isCursor   bool    // even positions are the row, and odd ones the column
	canStep    [2]bool // up, and left
	steps      uint8   // to take back
	stepIsLeft uint64  // a bit for each
}

// run returns the length, or badCode. It has the codes that send something, and a cursor's usual ones.
func (e *expansion) run(dst []byte, format string) (n int) {
	for i := 0; uint(i) < uint(len(format)); i++ {
		if c := format[i]; c != '%' {
			n = put(dst, n, c)
			continue
		}
		if i++; uint(i) >= uint(len(format)) {
			return badCode
		}
		switch code, value := format[i], e.get(0); {
		case code == 'd' && decimal.IsSmall(dst, n, value):
			n, e.at = decimal.PutSmall(dst, n, value), e.at+1
		case code == '+' && i+1 < len(format):
			i++
			n = put(dst, n, e.send(value+int32(format[i])))
		case code == 'i' && e.isCursor:
			e.base[0], e.base[1] = e.base[0]+1, e.base[1]+1
		case code == 'r' && e.isCursor:
			e.at |= 1 // the column is next, and the row follows it
		case code == '2' && uint32(value) < 100:
			n, e.at = put(dst, put(dst, n, '0'+byte(value)/10), '0'+byte(value)%10), e.at+1
		case code == '2' || code == '3':
			n, e.at = decimal.Put(dst, n, value, int(code-'0')), e.at+1
		case code == 'd':
			n, e.at = decimal.Put(dst, n, value, 1), e.at+1
		case code == '.':
			n = put(dst, n, e.send(value))
		case code == 'C' && i+1 < len(format):
			if i++; value/96 != 0 {
				n = put(dst, n, cmp.Or(byte(value/96), storedNUL))
			}
			n = put(dst, n, e.send(value%96+int32(format[i])))
		case code == '%':
			n = put(dst, n, '%')
		default:
			operands := e.change(code, value, format[i+1:])
			if operands == badCode {
				return badCode
			}
			i += operands
		}
	}
	return n
}

// change carries out a code that sends nothing. It returns how many of the bytes after it were its own, or badCode.
func (e *expansion) change(code byte, value int32, after string) (operands int) {
	switch {
	case code == 'r':
		e.set(0, e.get(1))
		e.set(1, value)
	case code == '>' && len(after) >= 2:
		if value > int32(after[0]) {
			e.set(0, value+int32(after[1]))
		}
		return 2
	case code == 'i':
		e.changeBoth(1, 0)
	case code == 'n':
		e.changeBoth(0, 0o140)
	case code == 'm':
		e.changeBoth(0, 0o177)
	case code == 'B':
		e.set(0, value+6*(value/10))
	case code == 'D':
		e.set(0, value-2*(value%16))
	case code == 'f':
		e.at++
	case code == 'b':
		e.at--
	case code == 'a' && len(after) >= 3 && e.calculate(after[0], after[1], after[2]):
		return 3
	default:
		return badCode
	}
	return 0
}

// get returns the value at a distance from the next one.
func (e *expansion) get(distance int) int32 {
	at := e.at + uint(distance)
	return e.values[at%ring] + e.base[at%2]
}

func (e *expansion) set(distance int, value int32) {
	at := e.at + uint(distance)
	e.values[at%ring] = value - e.base[at%2]
}

func (e *expansion) changeBoth(add, xor int32) {
	count := 2
	if e.isCursor {
		count = ring
	}
	for i := range count {
		e.set(i, (e.get(i)+add)^xor)
	}
}

// calculate is GNU's %a.
func (e *expansion) calculate(operator, source, operand byte) bool {
	if strings.IndexByte("=+-*/", operator) < 0 || source != 'c' && source != 'p' {
		return false
	}
	x, y := e.get(0), int32(operand&0o177)
	if source == 'p' {
		y = e.get(int(y) - 0o100)
	}
	switch {
	case operator == '+':
		x += y
	case operator == '-':
		x -= y
	case operator == '*':
		x *= y
	case operator == '/' && y != 0:
		x /= y
	default:
		x = y // also a division by zero, which gives 0 as in terminfo
	}
	e.set(0, x)
	return true
}

// send moves on to the next value, and returns the byte that stands for this one.
func (e *expansion) send(value int32) byte {
	const risky = 1<<0 | 1<<('D'-'@') | 1<<'\n'
	c, isColumn := byte(value), uint64(e.at%2)
	if e.at++; c <= '\n' && risky>>c&uint(1) != 0 && e.canStep[isColumn] && e.steps < 64 {
		e.stepIsLeft |= isColumn << e.steps
		e.steps++
		return c + 1
	}
	if c == 0 {
		return storedNUL
	}
	return c
}
