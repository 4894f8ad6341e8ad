package tinfo

import "libtermcap/internal/put"

// extras is what few formats need. It is apart from the machine because clearing it would slow the others.
type extras struct {
	dynamic Variables // %Pa to %Pz
	static  *Variables
	params  []Param // for a machine that has no numbers
	textual uint16
}

// runRare carries out a code that run lacks, from the index after its %.
func (m *machine) runRare(dst []byte, format string, start, n int, e *extras) (next, length int) {
	var l layout
	i := start
	if classes[at(format, i)] == startsLayout {
		i = l.parse(format, i)
	}
	switch code := at(format, i); {
	case n > len(dst): // or else wide fields could take long, and overflow n
		i = len(format)
	case code == 'd', code == 'x', code == 'X', code == 'o':
		n = l.putNumber(dst, n, code, m.pop())
	case code == 's':
		n = l.putText(dst, n, m.popText(e))
	case i > start: // the other codes ignore a layout
		m.afterLayout = i
		return i - 1, n
	case code == 'g', code == 'P':
		i++
		m.useVariable(code, at(format, i), e)
	case code == 'p':
		m.pushParam(paramAt(format, i-1), e)
		i, m.doubtful = i+1, true
	case code == '%':
		n = put.Byte(dst, n, '%')
	case code == '!':
		m.push(truth(m.pop() == 0))
	case code == '~':
		m.push(^m.pop())
	case code == 'l':
		m.push(int32(len(m.popText(e))))
	case code == 'i': // With no %p it works on the stack, once, and reverses the two values as in ncurses.
		m.increment, m.implicit = 1, false
		m.values[0], m.values[1] = m.param(0, e), m.param(1, e)
	}
	return i + 1, n
}

func (m *machine) pushParam(param uint, e *extras) {
	if e.textual>>param&1 == 1 {
		m.pushEither(0, uint8(param+1))
	} else if param < MaxParams {
		m.push(m.param(param, e))
	}
}

func (m *machine) param(param uint, e *extras) int32 {
	switch {
	case param < uint(len(m.numbers)):
		return m.number(param)
	case param < uint(len(e.params)):
		return m.incremented(param, e.params[param].Number)
	}
	return m.incremented(param, 0)
}

func (m *machine) popText(e *extras) string {
	m.doubtful = true
	if _, text := m.popEither(); text > 0 && int(text) <= len(e.params) {
		return e.params[text-1].Text
	}
	return ""
}

func (m *machine) useVariable(code, name byte, e *extras) {
	var variable *int32
	switch {
	case 'a' <= name && name <= 'z':
		variable = &e.dynamic[name-'a']
	case 'A' <= name && name <= 'Z':
		variable = &e.static[name-'A']
	default:
		return
	}
	if code == 'P' {
		*variable = m.pop()
	} else {
		m.push(*variable)
	}
}
