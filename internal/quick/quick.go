// Package quick expands the simple terminfo formats that nearly all real ones are, several times faster than package
// tinfo, and declines the rest. Where it answers, the answer is tinfo's.
//
// A simple format never has two results on the stack. Besides text, %i, %?, %e and %;, it holds only
//
//	%pN (operand operator)* (%d | %c | %t)
//
// so one pass with one accumulator is enough, and no first pass to find the parameters' types.
package quick

// Result is room for any expansion: no code of a simple format writes more bytes than it has.
type Result [256]byte

// Params holds %p1 to %p9.
type Params [9]int32

// Declined is what [Expand] returns for a format that is not simple.
const Declined = -1

// Expand writes format to dst and returns the length. It declines a format that has no %p or that, even in a branch
// not taken, names a parameter beyond count. It may change params.
//
// It calls nothing that is not inlined, so that its state stays in registers.
func Expand(dst *Result, format string, params *Params, count byte) int {
	if len(format) >= len(dst) {
		return Declined
	}
	var n uint8
	sawParam, incremented := false, false
	for i := uint(0); i < uint(len(format)); {
		if format[i] != '%' {
			dst[n] = format[i]
			n, i = n+1, i+1
			continue
		}
		code := at(format, i+1)
		i += 2
		if code == 'p' {
			param := at(format, i) - '1'
			if param >= count || param >= byte(len(params)) {
				return Declined
			}
			value := params[param]
			sawParam, i = true, i+1
			for code = codeAt(format, i); code == '{' || code == '\'' || code == 'p'; code = codeAt(format, i) {
				var operand int32
				if first := at(format, i+2); code == '{' {
					operand, i = constant(format, i+2)
				} else if code == '\'' {
					operand, i = int32(first), i+4
				} else if param := first - '1'; param < count && param < byte(len(params)) {
					operand, i = params[param], i+3
				} else {
					return Declined
				}
				var known bool
				if value, known = calculate(codeAt(format, i), value, operand); !known {
					return Declined
				}
				i += 2
			}
			i += 2
			switch {
			case code == 'd' && uint32(value) < 1000:
				n = putDecimal(dst, n, uint32(value))
				continue
			case code == 't' && value != 0:
				continue
			case code == 'c' && value != 0:
				dst[n] = byte(value)
				n++
				continue
			case code != 't':
				return Declined
			}
		} else if code == 'i' && !incremented {
			params[0], params[1], incremented = params[0]+1, params[1]+1, true
			continue
		} else if code == '?' || code == ';' {
			continue
		} else if code != 'e' {
			return Declined
		}

		// Skip a branch: after a false %t to its %e or %;, and after %e to its %;.
		for nesting := 0; i < uint(len(format)); {
			if format[i] != '%' {
				i++
				continue
			}
			skipped := at(format, i+1)
			i += 2
			if plain[skipped] {
				continue
			}
			if skipped == 'p' && at(format, i)-'1' < count {
				i++
			} else if nesting == 0 && (skipped == ';' || skipped == 'e' && code == 't') {
				break
			} else if skipped == '{' {
				if _, i = constant(format, i); at(format, i-1) != '}' {
					return Declined
				}
			} else if skipped == '\'' && at(format, i) != '%' && at(format, i+1) == '\'' {
				i += 2
			} else if skipped == '?' {
				nesting++
			} else if skipped == ';' {
				nesting--
			} else if skipped != 'e' {
				return Declined
			}
		}
	}
	if !sawParam {
		return Declined
	}
	return int(n)
}

// plain marks the codes that say nothing about parameters or branches.
var plain = [256]bool{
	'd': true, 'c': true, 't': true, 'i': true, '%': true, '+': true, '-': true, '*': true, '/': true, 'm': true,
	'<': true, '>': true, '=': true, '&': true, '|': true, '^': true, '!': true, 'A': true, 'O': true,
}

func calculate(operator byte, x, y int32) (result int32, known bool) {
	var holds bool
	switch operator {
	case '<':
		holds = x < y
	case '>':
		holds = x > y
	case '=':
		holds = x == y
	case '+':
		return x + y, true
	case '-':
		return x - y, true
	case '|':
		return x | y, true
	default:
		return 0, false
	}
	if holds {
		result = 1
	}
	return result, true
}

// constant reads the digits of %{…} at format[i], and returns their value and the index after the brace.
func constant(format string, i uint) (value int32, end uint) {
	for ; i < uint(len(format)) && format[i]-'0' <= 9; i++ {
		value = value*10 + int32(format[i]-'0')
	}
	return value, i + 1
}

func putDecimal(dst *Result, n uint8, value uint32) uint8 {
	// Each digit is stored whether or not it is wanted, since a branch on the value would often be mispredicted.
	dst[n] = byte('0' + value/100)
	n += uint8((99 - value) >> 31)
	dst[n] = byte('0' + value/10%10)
	n += uint8((9 - value) >> 31)
	dst[n] = byte('0' + value%10)
	return n + 1
}

// codeAt returns the letter of the code at format[i], or NUL if there is none.
func codeAt(format string, i uint) byte {
	if i+1 < uint(len(format)) && i < uint(len(format)) && format[i] == '%' {
		return format[i+1]
	}
	return 0
}

func at(format string, i uint) byte {
	if i < uint(len(format)) {
		return format[i]
	}
	return 0
}
