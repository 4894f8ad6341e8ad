package expand

import (
	"libtermcap/internal/core/parm"
	"libtermcap/pkg/tcparse"
)

// IsClassic tells the notation of a format. %p makes it terminfo's, and so does $< unless the entry
// is text. It looks at one byte at a time, because package strings would read past the end of the
// host's string.
func (t *Terminal) IsClassic(format string) bool {
	for i := 0; i < len(format)-1; i++ {
		if pair := format[i : i+2]; pair == "%p" || pair == "$<" && !t.IsText {
			return false
		}
	}
	return true
}

// NamesParameters reports whether a format has %p, which puts it in terminfo's notation whatever
// the entry is.
func NamesParameters(format string) bool {
	textEntry := Terminal{IsText: true}
	return !textEntry.IsClassic(format)
}

// HasBadCode reports whether a format, read as a text entry's would be, has an unknown or
// unfinished % code.
func HasBadCode(format string) bool {
	if NamesParameters(format) {
		return parm.Parse(format).Malformed()
	}
	_, err := tcparse.Expand(nil, format, nil)
	return err == tcparse.ErrBadCode
}
