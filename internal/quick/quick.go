// Package quick expands the simple terminfo formats that nearly all real ones are, several times faster than package
// tinfo, and declines the rest. Where it answers, the answer is tinfo's.
//
// A simple format never has more than one result on the stack. Besides text, %i, %?, %e and %;, it holds only
//
//	%pN (operand operator)* (%d | %c | %t)
//
// so one pass with one accumulator is enough, and no first pass to find the parameters' types.
package quick

// Format is the start of a C string. Nothing after its NUL is read, so the string may well be shorter.
// Indexed by a byte, it needs no bounds checks.
type Format [256]byte

// longest leaves room for one more code, so that an index never wraps.
const longest = 240

// Result is room for any expansion: no code of a simple format writes more bytes than it has.
type Result [256]byte

// Params holds %p1 to %p9.
type Params [9]int32

// Declined is what [Expand] returns for a format that is not simple.
const Declined = -1

// Expand writes a format to dst and returns the length. It declines one that has codes but no %p, since that may be
// classic, and one that names a parameter beyond count, even in a branch not taken. It may change params.
//
// It is one long function because Go keeps nothing in registers across a call.
func Expand(dst *Result, f *Format, params *Params, count byte) int {
	count = min(count, byte(len(params)))
	var i, n uint8
	sawParam, incremented := false, false
	for i < longest {
		if c := f[i]; c != '%' {
			if c == 0 && (sawParam || n == i) {
				return int(n)
			} else if c == 0 {
				break
			}
			dst[n] = c
			n, i = n+1, i+1
			continue
		}
		code := f[i+1]
		i += 2
		if code == 'p' {
			param := f[i] - '1'
			if param >= count || f[i+1] != '%' {
				break
			}
			value := params[param]
			sawParam, code, i = true, f[i+2], i+3
			for code == '{' || code == '\'' || code == 'p' {
				// Each leaves i at the operand's last byte.
				operand, known := int32(f[i]), false
				if code == '{' {
					operand, i = f.digits(i)
					known = f[i] == '}'
				} else if code == '\'' {
					i++
					known = operand != 0 && f[i] == '\''
				} else if param := f[i] - '1'; param < count {
					operand, known = params[param], true
				}
				if !known || i >= longest || f[i+1] != '%' {
					return Declined
				}
				if value, known = calculate(f[i+2], value, operand); !known || f[i+3] != '%' {
					return Declined
				}
				code, i = f[i+4], i+5
			}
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
			break
		}

		// Skip a branch: after a false %t to its %e or %;, and after %e to its %;.
		for nesting := 0; i < longest && f[i] != 0; {
			if i++; f[i-1] != '%' {
				continue
			}
			skipped := f[i]
			if i++; plain[skipped] {
				continue
			}
			if skipped == 'p' && f[i]-'1' < count {
				i++
			} else if nesting == 0 && (skipped == ';' || skipped == 'e' && code == 't') {
				break
			} else if skipped == '{' {
				if _, i = f.digits(i); f[i] != '}' {
					return Declined
				}
				i++
			} else if skipped == '\'' && f[i] != 0 && f[i] != '%' && f[i+1] == '\'' {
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
	return Declined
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

// digits returns the number at f[i], and the index after it.
func (f *Format) digits(i uint8) (value int32, end uint8) {
	for ; f[i]-'0' <= 9 && i < longest; i++ {
		value = value*10 + int32(f[i]-'0')
	}
	return value, i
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
