// Core: this file runs with no Go runtime, under the rules in docs/architecture.md.

package tcparse

import (
	"cmp"
	"errors"
	"strings"

	"libtermcap/internal/core/put"
)

// ErrBadEscape is the error from [Unescape].
var ErrBadEscape = errors.New("unknown or unfinished escape")

// storedNUL stands for NUL, which would end a C string. Terminals ignore its eighth bit.
const storedNUL = 0o200

// Each byte of escapeLetters, after a backslash, means the matching byte of escapeValues.
// The last six are spellings that only BSD has.
const (
	escapeLetters = `Enrtbf\^` + `:easl` + `NRTBFc`
	escapeValues  = "\x1b\n\r\t\b\f\\^" + ":\x1b\a \n" + "\n\r\t\b\f:"
	// portableEscapes counts those at the front, which every termcap library reads.
	portableEscapes = 8
)

// Unescape decodes the value of a string field into dst, which must be as long as value, and
// returns the length. Even with an error the result is usable: an unknown escape stands for its
// second character.
func Unescape(dst, value []byte) (n int, err error) {
	for i := 0; ; {
		// With no call in it, this loop keeps its variables in registers.
		for ; i < len(value) && value[i] != '^' && value[i] != 0; i, n = i+1, n+1 {
			c := value[i]
			if c == '\\' {
				if i+1 == len(value) || value[i+1] != 'E' {
					break
				}
				c, i = 0x1b, i+1
			}
			dst[n] = c
		}
		if i == len(value) {
			return n, err
		}
		c, width, known := escaped(value[i:])
		if !known {
			err = ErrBadEscape
		}
		if width == 0 {
			return n, err
		}
		dst[n], n, i = cmp.Or(c, storedNUL), n+1, i+width
	}
}

// escaped decodes the NUL or the escape that starts value. The width is 0 if that is cut short.
func escaped(value []byte) (c byte, width int, known bool) {
	switch {
	case value[0] == 0:
		return 0, 1, true
	case len(value) == 1:
		return 0, 0, false
	case value[0] == '^' && value[1] == '?':
		return 0x7f, 2, true
	case value[0] == '^':
		return value[1] & 0o37, 2, true
	}
	octal := 0
	for width = 1; width < min(4, len(value)) && value[width]-'0' < 8; width++ {
		octal = octal*8 + int(value[width]-'0')
	}
	if width > 1 {
		return byte(octal), width, octal <= 0xff
	}
	if i := strings.IndexByte(escapeLetters, value[1]); i >= 0 {
		return escapeValues[i], 2, true
	}
	return value[1], 2, false
}

// Escape is the reverse of [Unescape]: it writes value to dst in printable ASCII with no blank or
// colon, and returns the length. That is at most four times len(value). If dst is too short, the
// error is [ErrNoRoom].
func Escape(dst, value []byte) (int, error) {
	n := 0
	for _, c := range value {
		switch i := strings.IndexByte(escapeValues[:portableEscapes], c); {
		case i >= 0:
			n = put.Byte(dst, n, '\\')
			n = put.Byte(dst, n, escapeLetters[i])
		case 1 <= c && c <= 26:
			n = put.Byte(dst, n, '^')
			n = put.Byte(dst, n, '@'+c)
		case c <= ' ' || c > '~' || c == ':':
			n = put.Byte(dst, n, '\\')
			n = put.Byte(dst, n, '0'+c>>6)
			n = put.Byte(dst, n, '0'+c>>3&7)
			n = put.Byte(dst, n, '0'+c&7)
		default:
			n = put.Byte(dst, n, c)
		}
	}
	if n > len(dst) {
		return 0, ErrNoRoom
	}
	return n, nil
}
