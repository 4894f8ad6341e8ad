package ask

import (
	"encoding/hex"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Terminals spell their answers in different ways:
//
//	flags    foot, Ghostty, Rio, Contour and kitty from 0.35 on give no value. WezTerm gives 1. iTerm2 answers for
//	         every flag, with 0 or 1. Before 0.35, kitty answers for none.
//	numbers  These are decimal, except that Contour before 0.7 gives big-endian bytes.
//	strings  iTerm2, WezTerm and Contour give the bytes. The others give terminfo source if the string has a %.
//	         If it has none, Ghostty and Rio replace \E and leave the other escapes.

// hasBinaryNumbers judges by all the numbers together, since one binary number may look like a digit.
func (r *replies) hasBinaryNumbers() bool {
	return slices.ContainsFunc([]string{"colors", "cols", "lines", "it", "pairs"}, func(name string) bool {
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

// decodeString reads a value in either of the spellings that terminals use. A value with no control character is written
// as in terminfo source, such as \E[%p1%dA or ^G. Any other is the bytes themselves, apart from the escapes left over.
func decodeString(text string) string {
	const storedNUL = "\x80"
	if strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) {
		text = leftOverEscape.ReplaceAllStringFunc(text, unescape)
	} else {
		text = sourceEscape.ReplaceAllStringFunc(text, unescape)
	}
	return strings.ReplaceAll(text, "\x00", storedNUL)
}

// leftOverEscape also matches ESC \, whose backslash starts no escape, although some terminals leave it doubled.
var leftOverEscape = regexp.MustCompile(`\x1b\\\\?|\\[0-3][0-7][0-7]|\\[bnrt]`)

// sourceEscape also matches %^, which is an operator and not the start of a control character.
var sourceEscape = regexp.MustCompile(`%[%^]|\^[@-~?]|\\[0-3][0-7][0-7]|\\.`)

var escapeLetters = map[byte]byte{
	'E': 0x1b, 'e': 0x1b, 'a': '\a', 'b': '\b', 'f': '\f', 'l': '\n', 'n': '\n', 'r': '\r', 's': ' ', 't': '\t', '0': 0,
}

func unescape(escape string) string {
	c := escape[1]
	letter, isLetter := escapeLetters[c]
	switch {
	case escape[0] == '%', escape[0] == 0x1b:
		return escape[:2]
	case escape == "^?":
		c = 0x7f
	case escape[0] == '^':
		c &= 0o37
	case len(escape) == len(`\033`):
		c = (escape[1]-'0')<<6 | (escape[2]-'0')<<3 | (escape[3] - '0')
	case isLetter:
		c = letter
	}
	return string([]byte{c})
}
