package entry

import "libtermcap/pkg/tinfo"

// MisusesText reports whether format is one of the entry's standard capabilities, and asks for a string where that
// capability is given a number. Expanding it would read the caller's number as a pointer.
func (e *Entry) MisusesText(format string, parsed tinfo.Format) bool {
	for i := range tinfo.Count(tinfo.String) {
		code := tinfo.Code(tinfo.String, i)
		if !e.holdsAt(e.Locate(idOf(code)), format) {
			continue
		}
		for param := range parsed.Count() {
			if parsed.IsText(param) && !takesText(code, param+1) {
				return true
			}
		}
	}
	return false
}

// holdsAt reads no byte beyond the host's string. For a short one, == does, and valgrind reports it.
func (e *Entry) holdsAt(at Location, text string) bool {
	if uint(at) >= usableStorage || len(text) > usableStorage-int(at) {
		return false
	}
	stored, i := e.Storage[at:], 0
	for i < len(text) && stored[i] == text[i] {
		i++
	}
	return i == len(text) && stored[i] == 0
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
