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
//	%pN (operand operator)* (%d | %c | %t)
//
// The machine goes on from where it stops, so nothing is read twice. It is kept because setting up and driving the
// machine makes a cursor move take over 1.5 times as long.
func (p *progress) skim(dst []byte, format string, numbers []int) {
	i, n := 0, 0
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
		if code != 'p' || param >= uint(len(numbers)) {
			if code == 'i' {
				p.increment, i = 1, i+2
			} else if code != 'e' {
				return
			} else if i = skipBranch(format, i+2, code, len(numbers)); i == stopped {
				return
			}
			continue
		}

		value := p.incremented(param, int32(numbers[param]))
		for i += 3; ; i += 2 {
			var operand int32
			if code = codeAt(format, i); code == '{' || code == '\'' {
				operand, i = constant(format, i+1)
			} else if code != 'p' {
				break
			} else if param, i = uint(at(format, i+2)-'1'), i+3; param < uint(len(numbers)) {
				operand = p.incremented(param, int32(numbers[param]))
			} else {
				return
			}
			if code = codeAt(format, i); code == '+' {
				value += operand
			} else if classes[code] == isOperator {
				value = calculate(code, value, operand)
			} else {
				return
			}
		}
		switch i += 2; {
		case code == 'd' && decimal.IsSmall(dst, n, value):
			n = decimal.PutSmall(dst, n, value)
		case code == 'c':
			n = putByte(dst, n, character(value))
		case code != 't':
			i, n = putFormatted(dst, n, format, i-1, value)
		case value == 0:
			i = skipBranch(format, i, code, len(numbers))
		}
		if i == stopped || n == stopped {
			return
		}
		p.usedNumber = true
	}
	p.i, p.n = i, n
}

func (p *progress) incremented(param uint, value int32) int32 {
	if param < 2 {
		return value + p.increment
	}
	return value
}

// putFormatted carries out the code at format[i], if it is one that prints a number.
func putFormatted(dst []byte, n int, format string, i int, value int32) (next, length int) {
	var l layout
	if at(format, i-1) == '%' {
		if i = l.parse(format, i); isNumberVerb(at(format, i)) {
			return i + 1, l.putNumber(dst, n, format[i], value)
		}
	}
	return stopped, stopped
}

func isNumberVerb(c byte) bool { return c == 'd' || c == 'x' || c == 'X' || c == 'o' }
