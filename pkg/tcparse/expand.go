package tcparse

import (
	"cmp"
	"errors"
	"strings"

	"libtermcap/internal/put"
)

// ErrBadCode is the error for a format with an unknown or unfinished % code. C's tgoto gives "OOPS" for it.
var ErrBadCode = errors.New("unknown or unfinished % code")

// ErrNoRoom is the error for a result longer than the buffer given for it.
var ErrNoRoom = errors.New("result does not fit its buffer")

// IsClassic reports whether a format has neither %p nor $<.
//
// Deprecated: The library does not decide so. For a text entry, a format with $< is classic too. Use the Goto and
// Expand methods of package termcap, which pick the notation.
func IsClassic(format string) bool {
	return !strings.Contains(format, "%p") && !strings.Contains(format, "$<")
}

// Expand writes format to dst with its % codes carried out, and returns the length. Missing parameters are zero.
// Besides the codes of termcap(5), it knows GNU's %m, %C, %f, %b and %a.
func Expand(dst []byte, format string, params []int32) (int, error) {
	return expand(dst, format, params, nil)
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
	return expand(dst, format, nil, &to)
}

// ring is the number of values. Positions wrap around, so no code can step outside them.
const ring = 16

// expansion is the state of one classic expansion. A classic format names no parameter: each code works on the value at
// the current position, and a code that sends a value moves on to the next position.
type expansion struct {
	values [ring]int32
	base   [2]int32 // to be added to the values at even and at odd positions
	at     uint     // the current position

	cursor     *Cursor // If there is a cursor, even positions are its row, and odd ones its column.
	steps      uint8   // how many steps back are to be appended
	stepIsLeft uint64  // a bit for each step, which is clear for a step up
}

// expand carries out the codes that send something, and those that are common in a cursor address. It leaves the other
// codes to [expansion.change]. It takes either params or a cursor.
func expand(dst []byte, format string, params []int32, to *Cursor) (n int, err error) {
	var e expansion
	e.cursor = to
	if to != nil {
		e.base = [2]int32{to.Row, to.Column}
	} else {
		copy(e.values[:], params)
	}
	for i := 0; uint(i) < uint(len(format)); i++ {
		if c := format[i]; c != '%' {
			n = put.Byte(dst, n, c)
			continue
		}
		i++
		if uint(i) >= uint(len(format)) {
			return 0, ErrBadCode
		}
		switch code, value := format[i], e.get(0); {
		case code == 'd' && put.IsSmall(dst, n, value):
			n = put.Small(dst, n, value)
			e.at++
		case code == '+' && i+1 < len(format):
			i++
			n = put.Byte(dst, n, e.send(value+int32(format[i])))
		case code == 'i' && to != nil:
			e.base[0]++
			e.base[1]++
		case code == 'r' && to != nil:
			e.at |= 1 // The column is next, and the row follows it.
		case code == 'd':
			n = put.Decimal(dst, n, value, 1)
			e.at++
		case code == '2', code == '3':
			n = put.Decimal(dst, n, value, int(code-'0'))
			e.at++
		case code == '.':
			n = put.Byte(dst, n, e.send(value))
		case code == 'C' && i+1 < len(format):
			i++
			if value/96 != 0 {
				n = put.Byte(dst, n, cmp.Or(byte(value/96), storedNUL))
			}
			n = put.Byte(dst, n, e.send(value%96+int32(format[i])))
		case code == '%':
			n = put.Byte(dst, n, '%')
		default:
			operands, isKnown := e.change(code, value, format[i+1:])
			if !isKnown {
				return 0, ErrBadCode
			}
			i += operands
		}
	}
	for step := range e.steps {
		if e.stepIsLeft>>step&1 == 1 {
			n = put.Text(dst, n, cmp.Or(to.Left, "\b"))
		} else {
			n = put.Text(dst, n, to.Up)
		}
	}
	if n > len(dst) {
		return 0, ErrNoRoom
	}
	return n, nil
}

// change carries out a code that sends nothing. It returns how many of the bytes after it were its own.
func (e *expansion) change(code byte, value int32, after string) (operands int, isKnown bool) {
	switch {
	case code == 'r':
		e.set(0, e.get(1))
		e.set(1, value)
	case code == '>' && len(after) >= 2:
		if value > int32(after[0]) {
			e.set(0, value+int32(after[1]))
		}
		return 2, true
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
		return 3, true
	default:
		return 0, false
	}
	return 0, true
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
	if e.cursor != nil {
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

// send moves on to the next value, and returns the byte that stands for this one. In a cursor address, a byte that a
// terminal driver may swallow is sent one too high, and a step back is noted.
func (e *expansion) send(value int32) byte {
	const risky = 1<<0 | 1<<('D'-'@') | 1<<'\n' // a bit for each of NUL, ^D and newline
	c, isColumn := byte(value), uint64(e.at%2)
	e.at++
	if c <= '\n' && risky>>c&uint(1) != 0 && e.cursor != nil && (isColumn == 1 || e.cursor.Up != "") && e.steps < 64 {
		e.stepIsLeft |= isColumn << e.steps
		e.steps++
		return c + 1
	}
	if c == 0 {
		return storedNUL
	}
	return c
}
