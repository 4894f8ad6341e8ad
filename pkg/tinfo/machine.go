package tinfo

import "cmp"

const stackSize = 20 // ncurses' size: deeper pushes are dropped

// noRoom stands for the length of an output that does not fit.
const noRoom = -1

// operand is a 32-bit number, or else names a string parameter and reads as zero.
type operand int64

func textOperand(param int) operand { return operand(param+1) << 32 }

// machine interprets the % language.
type machine struct {
	operands    [MaxParams]operand // what %p1 to %p9 push
	stack       [stackSize]operand
	depth       uint
	dynamic     Variables // %Pa to %Pz
	static      *Variables
	params      []Param
	implicit    bool
	incremented bool
}

// run writes the expansion of format to dst, and returns its length or noRoom.
func (m *machine) run(dst []byte, format string) int {
	n := 0
	for i := 0; i < len(format); i++ {
		if c := format[i]; c != '%' {
			if uint(n) >= uint(len(dst)) {
				return noRoom
			}
			dst[n] = c
			n++
			continue
		}
		var l layout
		if i++; isLayout(at(format, i)) {
			i = l.parse(format, i)
		}
		// Each case leaves i at the last byte that it uses up.
		switch code := at(format, i); code {
		case '%':
			n = putRepeated(dst, n, '%', 1)
		case 'c':
			n = putRepeated(dst, n, byte(cmp.Or(m.pop(), 0o200)), 1) // a NUL would end a C string
		case 'd', 'o', 'x', 'X':
			n = l.putNumber(dst, n, code, m.pop())
		case 's':
			n = l.putText(dst, n, m.popText())
		case 'p':
			i++
			if param := at(format, i) - '1'; param < MaxParams {
				m.push(m.operands[param])
			}
		case 'P', 'g':
			i++
			m.useVariable(code, at(format, i))
		case '\'':
			m.push(operand(at(format, i+1)))
			i += 2
		case '{':
			var value int32
			value, i = parseConstant(format, i+1)
			m.push(operand(value))
		case 't':
			if m.pop() == 0 {
				i = skipBranch(format, i+1, 'e')
			}
		case 'e':
			i = skipBranch(format, i+1, ';')
		case 'i':
			m.increment()
		case 'l':
			m.push(operand(int32(len(m.popText()))))
		case '!':
			m.push(operand(truth(m.pop() == 0)))
		case '~':
			m.push(operand(^m.pop()))
		case '+', '-', '*', '/', 'm', 'A', 'O', '&', '|', '^', '=', '<', '>':
			right := m.pop()
			m.push(operand(calculate(code, m.pop(), right)))
		}
	}
	return n
}

func (m *machine) useVariable(code, name byte) {
	var variable *int32
	switch {
	case 'a' <= name && name <= 'z':
		variable = &m.dynamic[name-'a']
	case 'A' <= name && name <= 'Z':
		variable = &m.static[name-'A']
	default:
		return
	}
	if code == 'P' {
		*variable = m.pop()
	} else {
		m.push(operand(*variable))
	}
}

// increment is %i, which works once.
func (m *machine) increment() {
	if m.incremented {
		return
	}
	m.incremented = true
	for i := range 2 {
		if number := int32(m.operands[i]); operand(number) == m.operands[i] {
			m.operands[i] = operand(number + 1)
		}
	}
	if m.implicit {
		// This reverses the two, as ncurses does.
		m.stack[0], m.stack[1] = m.operands[0], m.operands[1]
	}
}

// skipBranch returns the index of the %; that closes the current condition, or of an earlier %e if until is 'e'.
func skipBranch(format string, i int, until byte) int {
	for nesting := 0; i < len(format); i++ {
		if format[i] != '%' {
			continue
		}
		i++
		switch code := at(format, i); {
		case code == '?':
			nesting++
		case nesting == 0 && (code == ';' || code == until):
			return i
		case code == ';':
			nesting--
		}
	}
	return i
}

func (m *machine) push(value operand) {
	if m.depth < stackSize {
		m.stack[m.depth] = value
		m.depth++
	}
}

func (m *machine) popOperand() operand {
	if top := m.depth - 1; top < stackSize {
		m.depth = top
		return m.stack[top]
	}
	return 0
}

func (m *machine) pop() int32 { return int32(m.popOperand()) }

func (m *machine) popText() string {
	if param := int(m.popOperand()>>32) - 1; param >= 0 && param < len(m.params) {
		return m.params[param].Text
	}
	return ""
}

func calculate(code byte, x, y int32) int32 {
	switch code {
	case '<':
		return truth(x < y)
	case '>':
		return truth(x > y)
	case '=':
		return truth(x == y)
	case '+':
		return x + y
	case '-':
		return x - y
	case '*':
		return x * y
	case '&':
		return x & y
	case '|':
		return x | y
	case '^':
		return x ^ y
	case 'A':
		return truth(x != 0 && y != 0)
	case 'O':
		return truth(x != 0 || y != 0)
	}
	switch {
	case y == 0:
		return 0
	case code == '/':
		return x / y
	}
	return x % y
}

func truth(b bool) int32 {
	if b {
		return 1
	}
	return 0
}

// parseConstant reads the digits at format[i], and returns their value and the index after them.
func parseConstant(format string, i int) (value int32, end int) {
	for ; isDigit(at(format, i)); i++ {
		value = value*10 + int32(format[i]-'0')
	}
	return value, i
}

// at returns s[i], or NUL past the end, so that a code cut short needs no case of its own.
func at(s string, i int) byte {
	if uint(i) < uint(len(s)) {
		return s[i]
	}
	return 0
}

func isDigit(c byte) bool { return c-'0' <= 9 }
