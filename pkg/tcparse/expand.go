package tcparse

import (
	"errors"
	"strings"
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
	e := expansion{out: output{dst: dst}}
	copy(e.values[:], params)
	return e.run(format)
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
	e := expansion{out: output{dst: dst}, isCursor: true, up: to.Up, left: to.Left}
	if e.left == "" {
		e.left = "\b"
	}
	for i := 0; i < ring; i += 2 {
		e.values[i], e.values[i+1] = to.Row, to.Column
	}
	return e.run(format)
}

// ring is the number of values. Positions wrap around, so no code can step outside them.
const ring = 16

type expansion struct {
	out    output
	values [ring]int32
	at     uint

	isCursor   bool // even positions are the row, and odd ones the column
	up, left   string
	steps      uint   // to take back
	stepIsLeft uint64 // a bit for each
}

func (e *expansion) run(format string) (int, error) {
	for i := 0; i < len(format); i++ {
		if format[i] != '%' {
			e.out.put(format[i])
			continue
		}
		code := format[i+1:]
		if code == "" || len(code) <= operandCount(code[0]) || !e.apply(code[0], code[1:]) {
			return 0, ErrBadCode
		}
		i += 1 + operandCount(code[0])
	}
	for step := range e.steps {
		if e.stepIsLeft>>step&1 == 1 {
			e.out.putText(e.left)
		} else {
			e.out.putText(e.up)
		}
	}
	return e.out.result()
}

func operandCount(code byte) int {
	switch code {
	case '+', 'C':
		return 1
	case '>':
		return 2
	case 'a':
		return 3
	}
	return 0
}

// apply carries out one code, and reports whether it is known.
func (e *expansion) apply(code byte, operands string) bool {
	value := e.value(0)
	switch code {
	case '%':
		e.out.put('%')
	case 'd':
		e.sendDecimal(1)
	case '2', '3':
		e.sendDecimal(int(code - '0'))
	case '.':
		e.sendByte(*value)
	case '+':
		e.sendByte(*value + int32(operands[0]))
	case 'C':
		if *value/96 != 0 {
			e.putByte(byte(*value / 96))
		}
		e.sendByte(*value%96 + int32(operands[0]))
	case '>':
		if *value > int32(operands[0]) {
			*value += int32(operands[1])
		}
	case 'B':
		*value += 6 * (*value / 10)
	case 'D':
		*value -= 2 * (*value % 16)
	case 'i':
		e.changeBoth(1, 0)
	case 'n':
		e.changeBoth(0, 0o140)
	case 'm':
		e.changeBoth(0, 0o177)
	case 'r':
		e.reverse()
	case 'f':
		e.at++
	case 'b':
		e.at--
	case 'a':
		return e.calculate(operands[0], operands[1], operands[2])
	default:
		return false
	}
	return true
}

// value returns the value at a distance from the next one.
func (e *expansion) value(distance int) *int32 { return &e.values[(e.at+uint(distance))%ring] }

func (e *expansion) changeBoth(add, xor int32) {
	count := 2
	if e.isCursor {
		count = ring
	}
	for i := range count {
		*e.value(i) = (*e.value(i) + add) ^ xor
	}
}

func (e *expansion) reverse() {
	if e.isCursor {
		e.at |= 1 // the column is next, and the row follows it
		return
	}
	*e.value(0), *e.value(1) = *e.value(1), *e.value(0)
}

// calculate is GNU's %a.
func (e *expansion) calculate(operator, source, operand byte) bool {
	if strings.IndexByte("=+-*/", operator) < 0 || source != 'c' && source != 'p' {
		return false
	}
	x, y := e.value(0), int32(operand&0o177)
	if source == 'p' {
		y = *e.value(int(y) - 0o100)
	}
	switch {
	case operator == '+':
		*x += y
	case operator == '-':
		*x -= y
	case operator == '*':
		*x *= y
	case operator == '/' && y != 0:
		*x /= y
	default:
		*x = y // also a division by zero, which gives 0 as in terminfo
	}
	return true
}

func (e *expansion) sendDecimal(digits int) {
	e.out.putDecimal(*e.value(0), digits)
	e.at++
}

func (e *expansion) sendByte(value int32) {
	c, isColumn := byte(value), e.at%2 == 1
	risky := c == 0 || c == 'D'-'@' || c == '\n'
	if risky && e.isCursor && (isColumn || e.up != "") && e.steps < 64 {
		e.stepIsLeft |= uint64(e.at%2) << e.steps
		e.steps++
		c++
	}
	e.putByte(c)
	e.at++
}

func (e *expansion) putByte(c byte) {
	if c == 0 {
		c = storedNUL
	}
	e.out.put(c)
}
