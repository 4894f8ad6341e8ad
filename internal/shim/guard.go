//go:build cgo

package shim

import (
	"libtermcap/internal/core/parm"
	"libtermcap/internal/core/standard"
	"libtermcap/internal/core/wordwise"
	"libtermcap/pkg/tinfo"
)

// A program passes numbers to a capability such as cm. If a hostile entry made that capability ask
// for a string, tparm would read the number as a pointer. This file lets tparm refuse such a
// format.

// MisusesText reports whether format is one of an entry's standard strings, and asks for a string
// where that capability is given a number. It also reports whether none of them does so, as in any
// sound entry. A caller that remembers this is spared the search in each later expansion.
func MisusesText(format string, stringAt func(i int) string) (isMisuse, isSound bool) {
	isSound = true
	for i := range tinfo.Count(tinfo.String) {
		own := stringAt(i)
		if asksForText(standard.Capability{Kind: tinfo.String, Index: i}, own) {
			isSound = false
			isMisuse = isMisuse || wordwise.SameText(own, format)
		}
	}
	return isMisuse, isSound
}

// asksForText reports whether a format takes a string where the capability is given a number.
func asksForText(c standard.Capability, format string) bool {
	parsed := parm.Parse(format)
	for param := range parsed.Count() {
		// Parameter 0 is always a number, and any strings come straight after it.
		if parsed.IsText(param) && (param == 0 || param > c.TextParameters()) {
			return true
		}
	}
	return false
}
