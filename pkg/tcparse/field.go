// Core: this file runs with no Go runtime, under the rules in docs/architecture.md.

package tcparse

import (
	"bytes"
	"errors"
	"math"

	"libtermcap/internal/core/syntax"
)

// ErrBadNumber is the error from [ParseNumber].
var ErrBadNumber = errors.New("not a decimal, octal or hexadecimal number below 2^31")

// Kind is the form of a field.
type Kind int

// The forms that a field can have.
const (
	Ignored   Kind = iota // empty, blank, or commented out as .xx
	Flag                  // xx
	Number                // xx#80
	String                // xx=text
	Cancelled             // xx@
	Parent                // tc=name
)

// Field is one of the parts that colons divide an entry into.
type Field struct {
	Kind     Kind
	Text     []byte // the whole field
	HasColon bool   // It holds an escaped colon, at which the classic libraries would end it.
	name     int    // the length of its name
}

// Name returns the field's id. Only ids of two characters can be looked up.
func (f Field) Name() []byte { return f.Text[:f.name] }

// Value returns what follows the # or =, for [ParseNumber] or [Unescape].
func (f Field) Value() []byte { return f.Text[min(f.name+1, len(f.Text)):] }

// ParentName returns the name that a [Resolver] seeks for a tc= field: its value, without any
// blanks at the end.
func (f Field) ParentName() []byte { return syntax.TrimRight(f.Value()) }

// CutNames splits a joined entry into its names and its fields.
func CutNames(entry []byte) (names, fields []byte) {
	names, fields, _ = cutByte(entry, ':')
	return names, fields
}

// CutField returns the first of some fields, and the others.
func CutField(fields []byte) (first Field, rest []byte) {
	colon := bytes.IndexByte(fields, ':')
	end := colon
	if end < 0 || end > 0 && fields[end-1] == '\\' {
		end = endAfterEscapes(fields)
	}
	kind, name := classify(fields[:end])
	return Field{kind, fields[:end], 0 <= colon && colon < end, name}, fields[min(end+1, len(fields)):]
}

func endAfterEscapes(fields []byte) (end int) {
	for ; end < len(fields) && fields[end] != ':'; end++ {
		// \: is a colon, but in ^\: the backslash belongs to the caret.
		if c := fields[end]; end+1 < len(fields) && (c == '\\' || c == '^' && fields[end+1] != ':') {
			end++
		}
	}
	return end
}

func classify(text []byte) (kind Kind, nameLength int) {
	if len(text) == 0 || text[0] == '.' ||
		(text[0] <= ' ' || text[0] >= 0x80) && len(syntax.TrimLeft(text)) == 0 {
		return Ignored, 0
	}
	// The first two characters are the id whatever they are, as in @7 and #2.
	for i := 2; i < len(text); i++ {
		switch text[i] {
		case '#':
			return Number, i
		case '@':
			return Cancelled, i
		case '=':
			if string(text[:i]) == "tc" {
				return Parent, i
			}
			return String, i
		}
	}
	return Flag, len(text)
}

// ParseNumber reads a decimal, octal (0…) or hexadecimal (0x…) number. Even with an error the value
// is usable: as in the classic libraries it is that of the leading digits, and it stops growing at
// 2^31-1.
func ParseNumber(text []byte) (int32, error) {
	base := int64(10)
	if syntax.HasPrefix(text, "0x") || syntax.HasPrefix(text, "0X") {
		base, text = 16, text[2:]
	} else if syntax.HasPrefix(text, "0") {
		base = 8
	}
	if len(text) == 0 {
		return 0, ErrBadNumber
	}
	var value int64
	for _, c := range text {
		digit := base
		if c-'0' <= 9 {
			digit = int64(c - '0')
		} else if letter := c | 0x20 - 'a'; letter < 6 {
			digit = int64(letter) + 10
		}
		if digit >= base {
			return int32(value), ErrBadNumber
		}
		value = value*base + digit
		if value > math.MaxInt32 {
			return math.MaxInt32, ErrBadNumber
		}
	}
	return int32(value), nil
}
