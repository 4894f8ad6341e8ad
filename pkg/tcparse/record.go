// Core: this file runs with no Go runtime, under the rules in docs/architecture.md.

package tcparse

import (
	"errors"

	"libtermcap/internal/core/syntax"
)

// MaxEntry is the length of the longest entry, with its lines joined and its parents' fields added.
const MaxEntry = 64 << 10

// ErrTooLarge is the error for an entry longer than [MaxEntry].
var ErrTooLarge = errors.New("entry is larger than 64 KiB with its parents")

// Record is one entry as it stands in a file.
type Record struct {
	Position
	// Names holds the names and the description, separated by '|'. It is empty for stray lines that
	// belong to no entry, as after a forgotten backslash.
	Names []byte

	text []byte
	file int
	cut  bool // The record is too long for the scanner's window, so text is only its start.
}

// HasName reports whether name is one of the record's names.
func (r *Record) HasName(name string) bool {
	for rest := r.Names; len(rest) >= len(name) && name != ""; {
		first, others, _ := cutByte(rest, '|')
		if string(first) == name {
			return true
		}
		rest = others
	}
	return false
}

// Join writes the record to dst as one line, and returns its length. If dst is too short, the error
// is [ErrTooLarge].
func (r *Record) Join(dst []byte) (int, error) {
	if r.cut {
		return 0, ErrTooLarge
	}
	l, n := lines{text: r.text}, 0
	for piece, ok := l.next(); ok; piece, ok = l.next() {
		if len(piece) > len(dst)-n {
			return 0, ErrTooLarge
		}
		n += copy(dst[n:], piece)
	}
	if l.dangling && l.last == '\\' && n < len(dst) {
		// No line followed, so the final backslash was the second half of \\.
		dst[n] = '\\'
		n++
	}
	return n, nil
}

// LineOf returns the number of the line that holds byte i of the joined record.
func (r *Record) LineOf(i int) int {
	l, line := lines{text: r.text}, r.Line
	for i >= 0 {
		piece, ok := l.next()
		if !ok {
			break
		}
		line = r.Line + l.newlines
		if l.text[l.at-1] == '\n' {
			line--
		}
		i -= len(piece)
	}
	return line
}

// findNames returns the text before the first colon, using scratch if that is spread over several
// lines.
func (r *Record) findNames(scratch []byte) []byte {
	if syntax.IsIndented(r.text) {
		name, separator := firstName(syntax.TrimLeft(r.text))
		if separator != '|' && (separator != ':' || len(name) <= 2) {
			return nil
		}
	} else if names, _, found := cutByte(syntax.TrimMarks(r.text), ':'); found {
		if _, _, continued := cutByte(names, '\n'); !continued {
			return names
		}
	}
	l, n := lines{text: r.text}, 0
	for piece, ok := l.next(); ok; piece, ok = l.next() {
		names, _, found := cutByte(piece, ':')
		n += copy(scratch[n:], names)
		if found {
			return scratch[:n]
		}
	}
	return nil // Text without a colon is no entry.
}
