package source

import (
	"strings"

	"libtermcap/internal/core/syntax"
)

// scanner goes through the text of one entry, from front to back.
type scanner struct {
	text            string
	at              int
	line, countedTo int
}

// lineAt must be given offsets in rising order.
func (s *scanner) lineAt(offset int) int {
	s.line += strings.Count(s.text[s.countedTo:offset], "\n")
	s.countedTo = offset
	return s.line
}

// skipToField reports whether the entry has another field.
func (s *scanner) skipToField() bool {
	for {
		rest := syntax.TrimLeft(s.text[s.at:])
		s.at = len(s.text) - len(rest)
		switch {
		case rest == "":
			return false
		case rest[0] == '#':
			s.skipLine()
		case rest[0] == '\n', rest[0] == ',':
			s.at++
		case strings.HasPrefix(rest, "\\\n"):
			s.at += len("\\\n")
		default:
			return true
		}
	}
}

func (s *scanner) skipLine() {
	_, rest, _ := strings.Cut(s.text[s.at:], "\n")
	s.at = len(s.text) - len(rest)
}

// readUntil reads up to the first of some bytes.
func (s *scanner) readUntil(isEnd *[256]bool) string {
	rest, length := s.text[s.at:], 0
	for length < len(rest) && !isEnd[rest[length]] {
		length++
	}
	s.at += length
	return rest[:length]
}

var (
	endsWord = &[256]bool{
		',': true, '\n': true, '=': true, '#': true, '@': true, ' ': true, '\t': true,
	}
	endsPlainText = &[256]bool{',': true, '\n': true, '\\': true, '^': true}
)

// readString returns a value with its escapes, and without the breaks between its lines.
func (s *scanner) readString() string {
	var earlier strings.Builder
	for start := s.at; ; {
		s.readUntil(endsPlainText)
		switch rest := s.text[s.at:]; {
		case rest == "", rest[0] == ',':
			return earlier.String() + s.text[start:s.at]
		case rest[0] == '\n', strings.HasPrefix(rest, "\\\n"):
			earlier.WriteString(s.text[start:s.at])
			s.skipBreak()
			start = s.at
		default:
			s.at += escapeLength(s.text, s.at)
		}
	}
}

// skipBreak goes to where a string continues.
func (s *scanner) skipBreak() {
	s.skipLine()
	for strings.HasPrefix(s.text[s.at:], "#") {
		s.skipLine()
	}
	s.at = len(s.text) - len(syntax.TrimLeft(s.text[s.at:]))
}

// take passes a byte if it comes next.
func (s *scanner) take(c byte) bool {
	isNext := s.at < len(s.text) && s.text[s.at] == c
	if isNext {
		s.at++
	}
	return isNext
}
