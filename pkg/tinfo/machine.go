package tinfo

const stackSize = 20 // ncurses' size: deeper pushes are dropped

// giveUp is the result of a run whose output does not fit, or which needs a [Signature] that it was not given.
const giveUp = -1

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
	inspected   bool // if not, only %p1 and %p2 are set, as numbers, and static is nil
	implicit    bool
	pushedParam bool
	incremented bool
}

// run writes the expansion of format to dst, and returns its length or giveUp.
// The codes that cursor movement and colour need are handled in line; rare leaves the loop small.
func (m *machine) run(dst []byte, format string) int {
	n := 0
	for i := 0; uint(i) < uint(len(format)); i++ {
		c := format[i]
		if c != '%' {
			if uint(n) >= uint(len(dst)) {
				return giveUp
			}
			dst[n] = c
			n++
			continue
		}
		i++
		switch at(format, i) {
		case 'p':
			i++
			param := at(format, i) - '1'
			if param >= 2 && !m.inspected {
				return giveUp
			}
			if param < MaxParams {
				m.push(m.operands[param])
				m.pushedParam = true
			}
		case 'd':
			if n = putDecimal(dst, n, m.pop()); n < 0 {
				return giveUp
			}
		case 'i':
			m.increment()
		case '{':
			var value int32
			value, i = parseConstant(format, i+1)
			m.push(operand(value))
		case 't':
			if m.pop() == 0 {
				i = m.skipBranch(format, i+1, 'e')
			}
		case 'e':
			i = m.skipBranch(format, i+1, ';')
		case '?', ';':
		case '+', '-', '*', '/', 'm', 'A', 'O', '&', '|', '^', '=', '<', '>':
			right := m.pop()
			m.push(operand(calculate(format[i], m.pop(), right)))
		default:
			if n, i = m.rare(dst, n, format, i); n < 0 {
				return giveUp
			}
		}
	}
	if !m.inspected && !m.pushedParam {
		return giveUp
	}
	return n
}

// rare carries out the code at format[i]. It returns the new length of the output and the code's last index.
func (m *machine) rare(dst []byte, n int, format string, i int) (length, last int) {
	layout, i := parseLayout(format, i)
	switch code := at(format, i); code {
	case '%':
		n = putRepeated(dst, n, '%', 1)
	case 'c':
		c := m.pop()
		if c == 0 {
			c = 0o200 // a NUL would end a C string
		}
		n = putRepeated(dst, n, byte(c), 1)
	case 'd', 'o', 'x', 'X':
		n = layout.putNumber(dst, n, code, m.pop())
	case 's', 'l':
		if !m.inspected {
			return giveUp, i
		}
		if text := m.popText(); code == 's' {
			n = layout.putText(dst, n, text)
		} else {
			m.push(operand(int32(len(text))))
		}
	case 'P', 'g':
		i++
		if !m.useVariable(code, at(format, i)) {
			return giveUp, i
		}
	case '\'':
		m.push(operand(at(format, i+1)))
		i += 2
	case '!':
		m.push(operand(truth(m.pop() == 0)))
	case '~':
		m.push(operand(^m.pop()))
	}
	return n, i
}

func (m *machine) useVariable(code, name byte) bool {
	var variable *int32
	switch {
	case 'a' <= name && name <= 'z':
		variable = &m.dynamic[name-'a']
	case name < 'A' || name > 'Z':
		return true
	case m.inspected:
		variable = &m.static[name-'A']
	default:
		return false
	}
	if code == 'P' {
		*variable = m.pop()
	} else {
		m.push(operand(*variable))
	}
	return true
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
func (m *machine) skipBranch(format string, i int, until byte) int {
	nesting := 0
	for ; uint(i) < uint(len(format)); i++ {
		if format[i] != '%' {
			continue
		}
		i++
		switch code := at(format, i); {
		case code == 'p':
			if at(format, i+1)-'1' >= 2 && !m.inspected {
				return m.abandon(format)
			}
		case code == '?':
			nesting++
		case nesting == 0 && (code == ';' || code == until):
			return i
		case code == ';':
			nesting--
		case !m.inspected && mayBeText(format, i):
			return m.abandon(format)
		}
	}
	return i
}

// abandon makes a run that has not been inspected give up, from a branch that it skips.
func (m *machine) abandon(format string) int {
	m.pushedParam = false
	return len(format)
}

// mayBeText reports whether the code at format[i] is %s or %l, after any layout.
func mayBeText(format string, i int) bool {
	for isLayout(at(format, i)) {
		i++
	}
	return at(format, i) == 's' || at(format, i) == 'l'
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
