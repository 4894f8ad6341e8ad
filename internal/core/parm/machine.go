package parm

// The % language is that of a stack machine. This is how it expands the cursor address of a vt100,
// \E[%i%p1%d;%p2%dH, with the parameters 4 and 9:
//
//	code  meaning                        stack  output
//	\E[   plain text                            \E[
//	%i    add 1 to the first two params         \E[
//	%p1   push the first parameter       5      \E[
//	%d    pop a number, and print it            \E[5
//	;     plain text                            \E[5;
//	%p2   push the second parameter      10     \E[5;
//	%d    pop a number, and print it            \E[5;10
//	H     plain text                            \E[5;10H
//
// To be exact, an expansion needs two passes. The first is [Parse], which learns whether any
// parameter is a string, and whether the format has no %p and so expects its parameters on the
// stack. Nearly every format takes only numbers and names them with %p. So [Expand]
// speculates: it runs the machine at once, which is twice as fast.
//
// A speculative run is doubtful as soon as it meets a sign that Parse might say otherwise. The
// signs are %s, %l, and a %p that is beyond the parameters given or has a layout before it. They
// count in a skipped branch too. A run that is doubtful, or that never pushed a parameter, is
// thrown away, and the format is parsed and run again.

import "libtermcap/internal/core/put"

// machine is the state of one expansion.
type machine struct {
	stack
	numbers   []int // the parameters before any that is a string
	increment int32 // what %i has added to the first two parameters

	// afterLayout is the index of a code that ignores the layout before it, as the + of %5+ does.
	// The machine resumes one byte earlier, and takes that byte for the code's %.
	afterLayout int

	hasPushed bool // A %p has pushed a number.
	implicit  bool // The format has no %p, so its parameters start on the stack.
	doubtful  bool // See the top of this file.
}

// isSound reports whether a speculative run that came to the end of its format gave the right
// result.
func (m *machine) isSound() bool { return m.hasPushed && !m.doubtful }

// run expands format[i:] to dst[n:], and returns how far it has come in each. With nil bindings,
// run stops at the first code that needs them, and the caller resumes from there.
//
// The common codes mostly come in the order "take a value, work on it, use it up". Each turn of the
// loop follows that order, so that a value seldom goes through the stack. The three steps share one
// function because Go keeps nothing in a register across a call. Every other code goes to
// [machine.runSingleCode].
func (m *machine) run(dst []byte, format string, i, n int, b *bindings) (int, int) {
	for uint(i) < uint(len(format)) {
		if c := format[i]; c != '%' && i+1 != m.afterLayout {
			n = put.Byte(dst, n, c)
			i++
			continue
		}
		code := at(format, i+1)
		if code == '?' || code == ';' {
			i += 2
			continue
		}

		// Step 1 takes a value. Afterwards, code is the next one to carry out, and starts at
		// format[i].
		var value int32
		switch param := paramAt(format, i); {
		case code == 'p' && param < uint(len(m.numbers)):
			value = m.number(param)
			i += len("%p1")
			code = codeAt(format, i)
		case code == 'e':
			i = m.skip(format, i+2, code)
			continue
		case code == 'i' && !m.implicit:
			m.increment = 1
			i += 2
			continue
		case code == '{', code == '\'':
			value, i = constant(format, i+1)
			code = codeAt(format, i)
		case classes[code]&(isOperator|usesValue) != 0:
			value = m.pop()
		case classes[code]&needsBindings != 0 && b == nil:
			return i, n
		default:
			i, n = m.runSingleCode(dst, format, i+1, n, b)
			continue
		}
		if m.depth == stackSize { // The value would not fit on the stack, so it is dropped.
			continue
		}

		// Step 2 works on the value, for as long as operators and their right operands follow.
		for ; classes[code]&(isOperator|pushes) != 0; code = codeAt(format, i) {
			var right int32
			if code == '{' || code == '\'' {
				right, i = constant(format, i+1)
				code = codeAt(format, i)
			} else if code != 'p' {
				right = value
				value = m.pop()
			} else if param := paramAt(format, i); param < uint(len(m.numbers)) {
				right = m.number(param)
				i += len("%p1")
				code = codeAt(format, i)
			} else {
				break
			}
			switch {
			case m.depth == stackSize-1: // The right operand would not fit on the stack, so it is dropped.
			case code == '+': // Three common operators skip the call to calculate. That saves 10% of setaf's time, and 4% of sgr's.
				value += right
				i += 2
			case code == '|':
				value |= right
				i += 2
			case code == '<':
				value = truth(value < right)
				i += 2
			case classes[code] == isOperator:
				value = calculate(code, value, right)
				i += 2
			default:
				m.push(value)
				value = right
			}
		}

		// Step 3 uses the value up, or leaves it on the stack for a later code.
		switch {
		case code == 'd' && put.IsSmall(dst, n, value):
			n = put.Small(dst, n, value)
			i += 2
		case code == 'c':
			n = put.Byte(dst, n, character(value))
			i += 2
		case code == 't':
			i += 2
			if value == 0 {
				i = m.skip(format, i, code)
			}
		default:
			m.push(value)
		}
	}
	return i, n
}

func (m *machine) number(param uint) int32 {
	m.hasPushed = true
	return m.incremented(param, int32(m.numbers[param]))
}

func (m *machine) incremented(param uint, value int32) int32 {
	if param < 2 {
		return value + m.increment
	}
	return value
}
