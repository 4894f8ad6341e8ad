package tinfo

const stackSize = 20 // ncurses' size: deeper pushes are dropped

// stopped stands for the length of an output that does not fit, or whose format must be parsed first.
const stopped = -1

// operand is a 32-bit number, or else names a string parameter and reads as zero.
type operand int64

// machine interprets the whole % language. It can run a format that has not been parsed, taking the parameters for
// numbers, and then stops wherever [Parse] might say otherwise.
type machine struct {
	progress
	stack   [stackSize]operand
	depth   uint
	dynamic Variables // %Pa to %Pz
	static  *Variables

	numbers []int   // the parameters are either these
	params  []Param // or these

	parsed, implicit bool
	textual          uint16
}

func (m *machine) runParsed(dst []byte, f *Format) (int, error) {
	m.parsed, m.implicit, m.textual = true, f.implicit, f.textual
	for i := f.count - 1; f.implicit && i >= 0; i-- {
		m.push(m.param(uint(i)))
	}
	if n := m.run(dst, f.text); n != stopped {
		return n, nil
	}
	return 0, ErrNoRoom
}

// run writes the rest of the expansion to dst, and returns its length or stopped. Each case leaves i after its code.
func (m *machine) run(dst []byte, format string) int {
	n := m.n
	for i := m.i; uint(i) < uint(len(format)) && n != stopped; {
		if c := format[i]; c != '%' {
			n, i = putByte(dst, n, c), i+1
			continue
		}
		var l layout
		if i++; classes[at(format, i)] == startsLayout {
			i = l.parse(format, i)
		}
		code := at(format, i)
		switch i++; code {
		case '%':
			n = putByte(dst, n, '%')
		case 'c':
			n = putByte(dst, n, character(m.pop()))
		case 'd', 'o', 'x', 'X':
			n = l.putNumber(dst, n, code, m.pop())
		case 's', 'l':
			n = m.useText(dst, n, code, &l)
		case 'p':
			if param := uint(at(format, i) - '1'); param < uint(len(m.numbers)) {
				m.push(operand(m.incremented(param, int32(m.numbers[param]))))
				m.usedNumber = true
			} else if !m.parsed {
				return stopped
			} else if param < MaxParams {
				m.push(m.param(param))
			}
			i++
		case 'P', 'g':
			m.useVariable(code, at(format, i))
			i++
		case '{', '\'':
			var value int32
			value, i = constant(format, i-1)
			m.push(operand(value))
		case 't', 'e':
			if code == 'e' || m.pop() == 0 {
				if i = skipBranch(format, i, code, m.given()); i == stopped {
					return stopped
				}
			}
		case 'i':
			m.addOne()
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

func (m *machine) given() int {
	if m.parsed {
		return alreadyParsed
	}
	return len(m.numbers)
}

func (m *machine) param(param uint) operand {
	switch {
	case m.textual>>param&1 == 1:
		return operand(param+1) << 32
	case param < uint(len(m.numbers)):
		return operand(m.incremented(param, int32(m.numbers[param])))
	case param < uint(len(m.params)):
		return operand(m.incremented(param, m.params[param].Number))
	}
	return operand(m.incremented(param, 0))
}

// addOne is %i, which works once. In a format with no %p it also reverses the two values, as in ncurses.
func (m *machine) addOne() {
	isFirst := m.increment == 0
	if m.increment = 1; isFirst && m.implicit {
		m.stack[0], m.stack[1] = m.param(0), m.param(1)
	}
}

// useText is %s and %l.
func (m *machine) useText(dst []byte, n int, code byte, l *layout) int {
	if !m.parsed {
		return stopped
	}
	var text string
	if param := int(m.popOperand()>>32) - 1; param >= 0 && param < len(m.params) {
		text = m.params[param].Text
	}
	if code == 's' {
		return l.putText(dst, n, text)
	}
	m.push(operand(int32(len(text))))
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

func (m *machine) push(value operand) {
	if depth := m.depth; depth < stackSize {
		m.stack[depth], m.depth = value, depth+1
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
