package tinfo

// skip returns the index after the %; that closes the current condition or, after %t, an earlier %e.
func (m *machine) skip(format string, i int, after byte) int {
	for nesting := 0; uint(i) < uint(len(format)); i++ {
		if format[i] != '%' {
			continue
		}
		i++
		switch code := at(format, i); {
		case code == ';':
			if nesting--; nesting < 0 {
				return i + 1
			}
		case classes[code] < mattersIfSkipped:
		case code == 'e':
			if nesting == 0 && after == 't' {
				return i + 1
			}
		case code == 'p' && paramAt(format, i-1) < uint(len(m.numbers)):
		case code == '?':
			nesting++
		default:
			m.doubtful = m.doubtful || takesParam(format, i)
		}
	}
	return i
}

// takesParam reports whether [Parse] may find %p, %s or %l after the % before format[i]. It may start a code at the
// second sign of %%.
func takesParam(format string, i int) bool {
	for start := i; i < len(format); i++ {
		if c := format[i]; classes[c] != startsLayout && c != '-' && (c != '%' || i > start) {
			return c == 's' || c == 'l' || c == 'p'
		}
	}
	return false
}
