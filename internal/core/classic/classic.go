// Package classic carries out termcap's % codes. Package tcparse is its public face. It never
// allocates.
//
// A classic format names no parameter. Each code works on the value at the current position, and a
// code that sends a value moves on to the next position. So \E[%i%d;%dH adds 1 to both values, and
// then prints one after the other.
package classic

import (
	"cmp"

	"libtermcap/internal/core/put"
)

const (
	// Positions is the number of values. Positions wrap around, so no code can step outside them.
	Positions = 16
	// storedNUL stands for NUL, which would end a C string. Terminals ignore its eighth bit.
	storedNUL = 0o200
)

// Expansion is the state of one expansion. Call SetParams or SetCursor, then Run, and for a cursor
// then StepBack.
type Expansion struct {
	values [Positions]int32
	base   [2]int32 // to be added to the values at even and at odd positions
	at     uint     // the current position

	isCursor   bool   // Even positions are the row, and odd ones the column.
	canStepUp  bool   // The terminal has a way to move up.
	steps      uint8  // how many steps back are to be appended
	stepIsLeft uint64 // a bit for each step, which is clear for a step up

	// MayHideCode is set if a % sign has been passed over as a character or an operand, as in %%p
	// or %+%p.
	MayHideCode bool
}

// SetParams gives the values in order. Missing ones are zero.
func (e *Expansion) SetParams(params []int32) { copy(e.values[:], params) }

// SetCursor gives the row and the column, over and over. Since a terminal driver may swallow NUL,
// ^D and newline, the codes %. and %+ then go one step too far instead.
func (e *Expansion) SetCursor(row, column int32, canStepUp bool) {
	e.base[0], e.base[1] = row, column
	e.isCursor, e.canStepUp = true, canStepUp
}

// Run expands format to dst, and returns a length that may be more than dst holds. It fails on an
// unknown or unfinished code. The codes of most cursor addresses have shortcuts, which take a third
// less time than decoding them.
func (e *Expansion) Run(dst []byte, format string) (n int, ok bool) {
	for i := 0; uint(i) < uint(len(format)); i++ {
		if c := format[i]; c != '%' {
			n = put.Byte(dst, n, c)
			continue
		}
		i++
		if uint(i) >= uint(len(format)) {
			return 0, false
		}
		switch code, value := format[i], e.get(0); {
		case code == 'd' && put.IsSmall(dst, n, value):
			n = put.Small(dst, n, value)
			e.at++
		case code == '+' && i+1 < len(format):
			i++
			n = put.Byte(dst, n, e.send(value+int32(format[i])))
			e.passOver(format[i])
		case code == 'i' && e.isCursor:
			e.base[0]++
			e.base[1]++
		case code == 'r' && e.isCursor:
			e.at |= 1 // The column is next, and the row follows it.
		case code == '2' && put.IsSmall(dst, n, value) && value >= 10:
			n = put.Small(dst, n, value)
			e.at++
		case code == '.':
			n = put.Byte(dst, n, e.send(value))
		default:
			var length int
			n, length = e.runCode(dst, n, format[i:])
			if length == 0 {
				return 0, false
			}
			i += length - 1
		}
	}
	return n, true
}

// passOver notes a byte that Run has used as a character or an operand, and so has not read as the
// start of a code.
func (e *Expansion) passOver(c byte) {
	if c == '%' {
		e.MayHideCode = true
	}
}

// HasSteps reports whether Run went a step too far.
func (e *Expansion) HasSteps() bool { return e.steps > 0 }

// StepBack appends a motion for each step too far, and returns the new length. An empty left is a
// backspace.
func (e *Expansion) StepBack(dst []byte, n int, up, left string) int {
	for step := range e.steps {
		if e.stepIsLeft>>step&1 == 1 {
			n = put.Text(dst, n, cmp.Or(left, "\b"))
		} else {
			n = put.Text(dst, n, up)
		}
	}
	return n
}

// runCode carries out the code at the start of text, and returns the new n and the code's length,
// which is 0 for a bad one.
func (e *Expansion) runCode(dst []byte, n int, text string) (_, length int) {
	code, value := Decode(text, new(Code)), e.get(0)
	switch code.Action {
	case Percent:
		n = put.Byte(dst, n, '%')
	case Decimal:
		n = put.Decimal(dst, n, value, int(code.Operand))
		e.at++
	case Byte:
		n = put.Byte(dst, n, e.send(value+code.Operand))
	case TwoBytes:
		if value/ByteRange != 0 {
			n = put.Byte(dst, n, cmp.Or(byte(value/ByteRange), storedNUL))
		}
		n = put.Byte(dst, n, e.send(value%ByteRange+code.Operand))
	case Change:
		operand := code.Operand
		if code.IsRelative {
			operand = e.get(int(operand))
		} else if code.Scale != 0 {
			operand *= calculate(code.Scale, value, int32(code.ScaleBy))
		}
		e.set(0, calculate(code.Operator, value, operand))
	case ChangeBoth:
		e.changeBoth(code.Operator, code.Operand)
	case Swap:
		e.set(0, e.get(1))
		e.set(1, value)
	case Skip:
		e.at += uint(code.Operand)
	}
	for i := range code.Length {
		e.passOver(text[i])
	}
	return n, int(code.Length)
}

// get returns the value at a distance from the next one.
func (e *Expansion) get(distance int) int32 {
	at := e.at + uint(distance)
	return e.values[at%Positions] + e.base[at%2]
}

func (e *Expansion) set(distance int, value int32) {
	at := e.at + uint(distance)
	e.values[at%Positions] = value - e.base[at%2]
}

func (e *Expansion) changeBoth(operator byte, operand int32) {
	count := 2
	if e.isCursor {
		count = Positions
	}
	add, xor := operand, int32(0)
	if operator == '^' {
		add, xor = 0, operand
	}
	for i := range count {
		e.set(i, (e.get(i)+add)^xor)
	}
}

// send moves on to the next value, and returns the byte that stands for this one. In a cursor
// address, a byte that a terminal driver may swallow is sent one too high, and a step back is
// noted.
func (e *Expansion) send(value int32) byte {
	const risky = 1<<0 | 1<<('D'-'@') | 1<<'\n' // a bit for each of NUL, ^D and newline
	c, isColumn := byte(value), uint64(e.at%2)
	e.at++
	if c <= '\n' && risky>>c&uint(1) != 0 && e.isCursor && (isColumn == 1 || e.canStepUp) && e.steps < 64 {
		e.stepIsLeft |= isColumn << e.steps
		e.steps++
		return c + 1
	}
	if c == 0 {
		return storedNUL
	}
	return c
}
