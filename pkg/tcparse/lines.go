// Core: this file runs with no Go runtime, under the rules in docs/architecture.md.

package tcparse

import (
	"bytes"

	"libtermcap/internal/core/syntax"
)

// lines walks the lines of the record at the start of text. All the forgiveness for hand-edited
// files is here.
type lines struct {
	text     []byte
	at       int  // where the next line starts
	newlines int  // how many come before at
	last     byte // the last byte of the pieces so far
	ended    bool // The record has come to its end, rather than to the end of the text.
	dangling bool // The last line so far ends in a backslash.
}

// next returns the next line's share of the record: no indent, no backslash and no trailing blanks.
func (l *lines) next() (piece []byte, ok bool) {
	afterBlank := false
	for !l.ended && l.at < len(l.text) {
		line, _, terminated := cutByte(l.text[l.at:], '\n')
		body := syntax.TrimRight(syntax.TrimLeft(line))
		indented := syntax.IsIndented(line)
		skipped := len(body) == 0 || l.at > 0 && l.isComment(body, indented)
		if !skipped && l.at > 0 && !indented && l.startsAnother(body, afterBlank) {
			l.ended = true
			break
		}
		l.at += len(line)
		if terminated {
			l.at++
			l.newlines++
		}
		if skipped {
			afterBlank = afterBlank || len(body) == 0
			continue
		}
		l.dangling = body[len(body)-1] == '\\'
		if l.dangling {
			body = body[:len(body)-1]
		}
		if len(body) > 0 {
			l.last = body[len(body)-1]
		}
		l.ended = terminated && !l.dangling
		return body, true
	}
	return nil, false
}

// isComment tells an indented comment from a field such as #2=…, and from the rest of a string.
func (l *lines) isComment(body []byte, indented bool) bool {
	if body[0] != '#' || !indented {
		return body[0] == '#'
	}
	isField := len(body) > 2 && (body[2] == '=' || body[2] == '@')
	return l.last == ':' && !isField || len(body) > 1 && syntax.IsBlank(body[1])
}

// startsAnother reports whether an unindented line is the next entry, which a stray backslash must
// not hide.
func (l *lines) startsAnother(body []byte, afterBlank bool) bool {
	if afterBlank {
		return body[0] != ':'
	}
	name, separator := firstName(body)
	if separator == '|' {
		return l.last != '|'
	}
	return separator == ':' && len(name) > 2 && (l.last == ':' || l.last == '\\')
}

// firstName returns the terminal name that a line starts with and the byte after it, or 0 if it has
// no such start.
func firstName(line []byte) (name []byte, separator byte) {
	if n := syntax.NameLength(line); 0 < n && n < len(line) {
		return line[:n], line[n]
	}
	return nil, 0
}

// measure returns the extent of the record at the start of text, and whether more text could not
// add to it.
func measure(text []byte) (length, newlines int, whole bool) {
	l := lines{text: text}
	l.skipOrdinary()
	for ok := true; ok; {
		_, ok = l.next()
	}
	return l.at, l.newlines, l.ended
}

// skipOrdinary does what next would, for lines that are laid out in the usual way. A search spends
// most of its time on such lines, and this saves a quarter of a tgetent from a real file.
func (l *lines) skipOrdinary() {
	for rest := l.text; ; {
		end := bytes.IndexByte(rest, '\n')
		switch {
		case end < 2:
			return
		case rest[end-1] == ':':
			l.at, l.newlines, l.ended = l.at+end+1, l.newlines+1, true
			return
		case !syntax.HasPrefix(rest[end-1:], "\\\n\t:"):
			return
		}
		l.at, l.newlines, rest = l.at+end+1, l.newlines+1, rest[end+1:]
	}
}

// startsNothing reports whether the first line of text is blank or a comment.
func startsNothing(text []byte) bool {
	text = syntax.TrimLeft(text)
	return len(text) == 0 || text[0] == '#' || text[0] == '\n'
}

func cutByte(text []byte, separator byte) (before, after []byte, found bool) {
	if i := bytes.IndexByte(text, separator); i >= 0 {
		return text[:i], text[i+1:], true
	}
	return text, nil, false
}
