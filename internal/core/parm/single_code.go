package parm

import "libtermcap/internal/core/put"

// bindings holds the variables and the string parameters. Few formats use them and clearing them
// takes time, so a speculative run starts without.
type bindings struct {
	dynamic Variables  // %Pa to %Pz
	static  *Variables // %PA to %PZ
	numbers []int      // all the parameters, once the format has been parsed
	texts   Texts
	textual uint16 // a bit for each parameter that is a string
}

// runSingleCode carries out one of the codes that [machine.run] lacks. start is the index after the
// code's %.
func (m *machine) runSingleCode(dst []byte, format string, start, n int, b *bindings) (next, length int) {
	var l layout
	i := start
	if classes[at(format, i)] == startsLayout {
		i = l.parse(format, i)
	}
	switch code := at(format, i); {
	case n > len(dst): // The result is too long already. More wide fields could take long, and overflow n.
		i = len(format)
	case code == 'd', code == 'x', code == 'X', code == 'o':
		n = l.putNumber(dst, n, code, m.pop())
	case (code == 's' || code == 'l') && b == nil: // The format must be parsed, so the run ends here.
		m.doubtful, i = true, len(format)
	case code == 's':
		n = l.putText(dst, n, m.popText(b))
	case i > start: // The other codes ignore a layout.
		m.afterLayout = i
		return i - 1, n
	case code == 'g', code == 'P':
		i++
		m.useVariable(code, at(format, i), b)
	case code == 'p':
		m.pushParam(paramAt(format, i-1), b)
		m.doubtful = true
		i++
	case code == '%':
		n = put.Byte(dst, n, '%')
	case code == '!':
		m.push(truth(m.pop() == 0))
	case code == '~':
		m.push(^m.pop())
	case code == 'l':
		m.push(int32(len(m.popText(b))))
	case code == 'i': // With no %p, this works on the stack, only once, and reverses the two values as in ncurses.
		m.increment, m.implicit = 1, false
		m.values[0], m.values[1] = m.param(0, b), m.param(1, b)
	}
	return i + 1, n
}

func (m *machine) pushParam(param uint, b *bindings) {
	if b.textual>>param&1 == 1 {
		m.pushEither(0, uint8(param+1))
	} else if param < MaxParams {
		m.push(m.param(param, b))
	}
}

func (m *machine) param(param uint, b *bindings) int32 {
	switch {
	case param < uint(len(m.numbers)):
		return m.number(param)
	case param < uint(len(b.numbers)):
		return m.incremented(param, int32(b.numbers[param]))
	}
	return m.incremented(param, 0)
}

func (m *machine) popText(b *bindings) string {
	m.doubtful = true
	if _, text := m.popEither(); text > 0 {
		return b.texts(int(text) - 1)
	}
	return ""
}

func (m *machine) useVariable(code, name byte, b *bindings) {
	var variable *int32
	switch {
	case 'a' <= name && name <= 'z':
		variable = &b.dynamic[name-'a']
	case 'A' <= name && name <= 'Z':
		variable = &b.static[name-'A']
	default:
		return
	}
	if code == 'P' {
		*variable = m.pop()
	} else {
		m.push(*variable)
	}
}
