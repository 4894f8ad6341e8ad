package search

import (
	"strings"

	"libtermcap/internal/core/entry"
)

// IsEncoded reports whether a value of $TERMINFO is a compiled entry rather than a directory.
func IsEncoded(value string) bool {
	return strings.HasPrefix(value, "b64:") || strings.HasPrefix(value, "hex:")
}

// LoadEncoded fills dst from the Value of an [EncodedEntry], whatever its names. The standard
// decoders will not do: base64's tables are built by an initialiser, and both allocate their
// errors.
func LoadEncoded(dst *entry.Entry, value string) error {
	width, digits := 6, value[len("b64:"):]
	if value[0] == 'h' {
		width = 4
	}
	compiled := dst.Compiled()
	n, bits, held := 0, 0, 0
	for i := 0; i < len(digits) && digits[i] != '=' && n < len(compiled); i++ {
		digit := digitValue(digits[i], width)
		if digit < 0 {
			return ErrBadEncoding
		}
		bits = bits<<width | digit
		held += width
		if held >= 8 {
			held -= 8
			compiled[n] = byte(bits >> held)
			n++
		}
	}
	return dst.LoadTerminfo(n)
}

// digitValue reads a digit of the given width in bits, or returns -1. infocmp writes base64 in its
// URL form.
func digitValue(c byte, width int) int {
	switch {
	case width == 4 && 'A' <= c && c <= 'F':
		return int(c-'A') + 10
	case width == 4:
		return strings.IndexByte("0123456789abcdef", c)
	case c == '-':
		c = '+'
	case c == '_':
		c = '/'
	}
	return strings.IndexByte("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/", c)
}
