package ask

import (
	"encoding/hex"
	"slices"
	"strconv"
	"strings"

	"libtermcap/internal/terminfo/source"
	"libtermcap/internal/tool/lazy"
)

// Terminals spell their answers in different ways:
//
//	flags    foot, Ghostty, Rio, Contour and kitty from 0.35 on give no value. WezTerm gives 1.
//	         iTerm2 answers for every flag, with 0 or 1. Before 0.35, kitty answers for none.
//	numbers  These are decimal, except that Contour before 0.7 gives big-endian bytes.
//	strings  iTerm2, WezTerm and Contour give the bytes. The others give terminfo source if the
//	         string has a %. If it has none, Ghostty and Rio replace \E and leave the other escapes.

// hasBinaryNumbers judges by all the numbers together, since one binary number may look like a
// digit.
func (r *replies) hasBinaryNumbers() bool {
	return slices.ContainsFunc([]string{"colors", "cols", "lines", "it", "pairs"},
		func(name string) bool {
			return strings.Trim(r.values[name].text, "-0123456789") != ""
		})
}

func decodeNumber(text string, isBinary bool) (number int32, ok bool) {
	base := 10
	if isBinary {
		text, base = hex.EncodeToString([]byte(text)), 16
	}
	value, err := strconv.ParseUint(text, base, 31)
	return int32(value), err == nil
}

// decodeString reads a value in either of the spellings that terminals use. A value with no control
// character is written as in terminfo source, such as \E[%p1%dA or ^G. Any other is the bytes
// themselves, apart from the escapes left over.
func decodeString(text string) string {
	const storedNUL = "\x80"
	if strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) {
		text = leftOverEscape().ReplaceAllStringFunc(text, unescapeLeftOver)
	} else {
		text = source.Unescape(text)
	}
	return strings.ReplaceAll(text, "\x00", storedNUL)
}

// leftOverEscape also matches ESC \, whose backslash starts no escape, although some terminals
// leave it doubled.
var leftOverEscape = lazy.Regexp(`\x1b\\\\?|\\[0-3][0-7][0-7]|\\[bnrt]`)

func unescapeLeftOver(escape string) string {
	if escape[0] == '\x1b' {
		return escape[:2]
	}
	return source.Unescape(escape)
}
