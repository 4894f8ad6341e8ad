package entry

import "libtermcap/pkg/tinfo"

// A program passes numbers to a capability such as cm. If a hostile entry made that capability ask
// for a string, tparm would read the number as a pointer. This file lets tparm refuse such a
// format.

// MisusesText reports whether format is one of the entry's standard capabilities, and asks for a
// string where that capability is given a number.
func (e *Entry) MisusesText(format string, parsed tinfo.Format) bool {
	for i := range tinfo.Count(tinfo.String) {
		code := tinfo.Code(tinfo.String, i)
		if e.holdsAt(e.offset(code), format) && AsksForText(code, parsed) {
			return true
		}
	}
	return false
}

// EverMisusesText reports whether [Entry.MisusesText] is true for any format. For a sound entry it
// is not, and a caller that remembers the answer is spared a search in each expansion.
func (e *Entry) EverMisusesText() bool {
	for i := range tinfo.Count(tinfo.String) {
		code := tinfo.Code(tinfo.String, i)
		if AsksForText(code, tinfo.Parse(e.Get(code))) {
			return true
		}
	}
	return false
}

// AsksForText reports whether a format asks for a string where the capability with an id is given a
// number.
func AsksForText(code string, parsed tinfo.Format) bool {
	for param := range parsed.Count() {
		if parsed.IsText(param) && !takesText(code, param+1) {
			return true
		}
	}
	return false
}

// holdsAt compares one byte at a time. For a short string, == reads beyond the host's memory, and
// valgrind reports it.
func (e *Entry) holdsAt(at int32, text string) bool {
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
