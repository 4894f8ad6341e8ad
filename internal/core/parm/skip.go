package parm

// skip passes over a branch that is not taken. It returns the index after the %; that closes the
// condition. If the branch came after %t, it stops earlier, after the condition's own %e.
func (m *machine) skip(format string, i int, after byte) int {
	for nesting := 0; uint(i) < uint(len(format)); i++ {
		if format[i] != '%' {
			continue
		}
		i++
		switch code := at(format, i); {
		case code == ';':
			nesting--
			if nesting < 0 {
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

// takesParam reports whether [Parse] may read the code that starts with the % before format[i] as
// %p, %s or %l. The second sign of a %% counts as a start too, since Parse may be one byte out of
// step with skip.
func takesParam(format string, i int) bool {
	for start := i; i < len(format); i++ {
		if c := format[i]; classes[c] != startsLayout && c != '-' && (c != '%' || i > start) {
			return c == 's' || c == 'l' || c == 'p'
		}
	}
	return false
}
