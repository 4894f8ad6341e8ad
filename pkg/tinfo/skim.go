package tinfo

import "libtermcap/internal/decimal"

// progress is how far an expansion has come.
type progress struct {
	i, n       int   // in the format and in the output
	increment  int32 // for the first two parameters
	usedNumber bool
}

// skim expands a format for as long as that needs no stack, which is to the end for most. Besides text, %i, %?, %e
// and %;, it knows one sequence:
//
//	%pN (operand operator)* (%t | a code that prints a number)
//
// The machine goes on from where it stops, so the format is still read once. skim is kept because the machine alone takes
// twice as long for a cursor move. It is one function because Go keeps nothing in registers across a call.
func skim(dst []byte, format string, numbers []int, vars *Variables) (int, error) {
	var p progress
	i, n := 0, 0
scan:
	for uint(i) < uint(len(format)) {
		if c := format[i]; c != '%' && uint(n) < uint(len(dst)) {
			dst[n] = c
			i, n = i+1, n+1
			continue
		}
		code := codeAt(format, i)
		if code == '?' || code == ';' {
			i += 2
			continue
		}
		p.i, p.n = i, n
		param := uint(at(format, i+2) - '1')
		switch {
		case code == 'p' && param < uint(len(numbers)):
		case code == 'i':
			p.increment, i = 1, i+2
			continue
		case code == 'e':
			i = skipBranch(format, i+2, code, len(numbers))
			continue
		default:
			i = stopped
			continue
		}

		value := p.incremented(param, int32(numbers[param]))
		for i += 3; ; i += 2 {
			var operand int32
			if code = codeAt(format, i); code == '{' || code == '\'' {
				operand, i = constant(format, i+1)
			} else if code != 'p' {
				break
			} else if param = uint(at(format, i+2) - '1'); param < uint(len(numbers)) {
				operand, i = p.incremented(param, int32(numbers[param])), i+3
			} else {
				break
			}
			switch code = codeAt(format, i); {
			case code == '+':
				value += operand
			case code == '<':
				value = truth(value < operand)
			case classes[code] == isOperator:
				value = calculate(code, value, operand)
			default:
				i = stopped
				break scan
			}
		}
		switch i += 2; {
		case code == 'd' && decimal.IsSmall(dst, n, value):
			n = decimal.PutSmall(dst, n, value)
		case code == 'c' && uint(n) < uint(len(dst)):
			dst[n], n = character(value), n+1
		case code != 't':
			i, n = putFormatted(dst, n, format, i-1, value)
		case value == 0:
			i = skipBranch(format, i, code, len(numbers))
		}
		p.usedNumber = true // or else the machine will, when it goes over this again
	}
	if i != stopped && p.usedNumber {
		return n, nil
	}
	return p.finish(dst, format, numbers, vars)
}

func (p *progress) incremented(param uint, value int32) int32 {
	if param < 2 {
		return value + p.increment
	}
	return value
}

// putFormatted carries out the code at format[i] if it prints a number and there is room. Otherwise next is stopped.
func putFormatted(dst []byte, n int, format string, i int, value int32) (next, length int) {
	if at(format, i-1) != '%' {
		return stopped, n
	}
	var l layout
	i = l.parse(format, i)
	if verb := at(format, i); verb == 'd' || verb == 'x' || verb == 'X' || verb == 'o' {
		if n = l.putNumber(dst, n, verb, value); n != stopped {
			return i + 1, n
		}
	}
	return stopped, n
}
