package entry

import "libtermcap/pkg/tinfo"

// MisusesText reports whether format is one of the entry's standard capabilities, and asks for a string where that
// capability is given a number. Expanding it would read the caller's number as a pointer.
func (e *Entry) MisusesText(format string, parsed tinfo.Format) bool {
	for i := range tinfo.Count(tinfo.String) {
		code := tinfo.Code(tinfo.String, i)
		for param := range parsed.Count() {
			if parsed.IsText(param) && !takesText(code, param+1) && sameBytes(e.Get(code), format) {
				return true
			}
		}
	}
	return false
}

// sameBytes reads no byte beyond the host's string. For a short one, == does, and valgrind reports it.
func sameBytes(a, b string) bool {
	i := 0
	for i < min(len(a), len(b)) && a[i] == b[i] {
		i++
	}
	return i == len(a) && i == len(b)
}

// takesText reports whether terminfo(5) gives a capability a string as a parameter, counted from 1.
func takesText(code string, param int) bool {
	switch code {
	case "pk", "pl", "px", "pn":
		return param == 2
	case "xl":
		return param == 2 || param == 3
	}
	return false
}
