package tinfo

import "libtermcap/internal/put"

// machine interprets the % language. It can run a format that has not been parsed, taking the parameters for numbers,
// and is then doubtful wherever [Parse] might say otherwise.
type machine struct {
	stack
	numbers     []int
	afterLayout int   // the index of a code whose layout was ignored; the byte before it stands for its %
	increment   int32 // what %i has added to the first two parameters

	implicit, usedNumber, doubtful bool
}

// run expands format[i:] to dst[n:], and returns how far it has come in each. If e is nil, it stops where it needs it.
//
// It takes the common codes as they mostly come, in three steps, so that a value seldom goes through the stack. The
// steps share a function because Go keeps nothing in a register across a call.
func (m *machine) run(dst []byte, format string, i, n int, e *extras) (int, int) {
	for uint(i) < uint(len(format)) {
		if c := format[i]; c != '%' && i+1 != m.afterLayout {
			n, i = put.Byte(dst, n, c), i+1
			continue
		}
		code := at(format, i+1)
		if code == '?' || code == ';' {
			i += 2
			continue
		}

		// Take a value, if the code has to do with one.
		var value int32
		switch param := paramAt(format, i); {
		case code == 'p' && param < uint(len(m.numbers)):
			value, code, i, m.usedNumber = m.number(param), codeAt(format, i+3), i+3, true
		case code == 'e':
			i = m.skip(format, i+2, code)
			continue
		case code == 'i' && !m.implicit:
			m.increment, i = 1, i+2
			continue
		case code == '{', code == '\'':
			value, i = constant(format, i+1)
			code = codeAt(format, i)
		case classes[code]&(isOperator|usesValue) != 0:
			value = m.pop()
		case classes[code]&needsExtras != 0 && e == nil:
			return i, n
		default:
			i, n = m.runRare(dst, format, i+1, n, e)
			continue
		}
		if m.depth == stackSize { // the value is dropped
			continue
		}

		// Work on it.
		for ; classes[code]&(isOperator|pushes) != 0; code = codeAt(format, i) {
			var right int32
			if code == '{' || code == '\'' {
				right, i = constant(format, i+1)
				code = codeAt(format, i)
			} else if code != 'p' {
				value, right = m.pop(), value
			} else if param := paramAt(format, i); param < uint(len(m.numbers)) {
				right, code, i = m.number(param), codeAt(format, i+3), i+3
			} else {
				break
			}
			switch {
			case m.depth == stackSize-1: // right is dropped
			case code == '+': // the two commonest need no call
				value, i = value+right, i+2
			case code == '|':
				value, i = value|right, i+2
			case classes[code] == isOperator:
				value, i = calculate(code, value, right), i+2
			default:
				m.push(value)
				value = right
			}
		}

		// Use it up, or leave it for a later code.
		switch {
		case code == 'd' && put.IsSmall(dst, n, value):
			n, i = put.Small(dst, n, value), i+2
		case code == 'c':
			n, i = put.Byte(dst, n, character(value)), i+2
		case code == 't':
			if i += 2; value == 0 {
				i = m.skip(format, i, code)
			}
		default:
			m.push(value)
		}
	}
	return i, n
}

func (m *machine) number(param uint) int32 { return m.incremented(param, int32(m.numbers[param])) }

func (m *machine) incremented(param uint, value int32) int32 {
	if param < 2 {
		return value + m.increment
	}
	return value
}
