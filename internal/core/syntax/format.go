package syntax

import (
	"errors"
	"strings"

	"libtermcap/pkg/tinfo"
)

// Errors from [CheckEncoding].
var (
	ErrUTF16      = errors.New("file is in UTF-16; convert it with iconv -f UTF-16 -t UTF-8")
	ErrCRLineEnds = errors.New(`lines end in CR alone; convert them with tr '\r' '\n'`)
)

// CheckEncoding returns why text that starts in this way cannot be read as bytes and lines, or nil.
func CheckEncoding(start string) error {
	if strings.HasPrefix(start, "\xff\xfe") || strings.HasPrefix(start, "\xfe\xff") {
		return ErrUTF16
	}
	if strings.IndexByte(start, '\n') >= 0 || strings.IndexByte(start, '\r') < 0 {
		return nil
	}
	// A CR anywhere else may be a raw byte in the string of a one-line entry, or what the shell has
	// left of a final CRLF.
	for i := 1; i < len(start)-1; i++ {
		if start[i] == '\r' && (start[0] == '#' || strings.IndexByte(`:,\`, start[i-1]) >= 0) {
			return ErrCRLineEnds
		}
	}
	return nil
}

// IsSource reports whether text is terminfo source rather than termcap text. As in ncurses, the
// first entry's line decides. Either format may have the other's separator in a description, so
// the end of that line counts for most.
func IsSource(text string) bool {
	for text != "" {
		line := text[:indexOrEnd(text, '\n')]
		text = text[min(len(line)+1, len(text)):]
		line = TrimRight(TrimLeft(line))
		colon, comma := indexOrEnd(line, ':'), indexOrEnd(line, ',')
		switch {
		case line == "" || line[0] == '#' || colon == comma: // Those are equal only if both are missing.
		case min(colon, comma) < indexOrEnd(line, '|'): // A name can hold neither, so this one ends it.
			return comma < colon
		case line[len(line)-1] == ',':
			return true
		case colon < len(line):
			endsAsText := line[len(line)-1] == '\\' || strings.IndexByte(line[max(len(line)-2, 0):], ':') >= 0
			return !endsAsText && len(SourceNames(line)) < colon
		case line[len(line)-1] != '\\':
			return true
		}
	}
	return false
}

// SourceNames returns the names that start a line of terminfo source. A description may have commas
// of its own, so the names end at the first comma that a field or the end of the line follows.
func SourceNames(line string) string {
	firstBar := strings.IndexByte(line, '|')
	for i := range len(line) {
		if line[i] == ',' && (firstBar < 0 || i < firstBar || startsWithField(line[i+1:])) {
			return line[:i]
		}
	}
	return TrimRight(line)
}

// startsWithField also holds for no text. It takes a bare word for a flag if that is a standard
// name, or if no blank is on either side of it, as in what infocmp -0 prints.
func startsWithField(text string) bool {
	word := strings.TrimPrefix(TrimLeft(text), ".")
	end := 0
	for end < len(word) && (IsAlphanumeric(word[end]) || word[end] == '_') {
		end++
	}
	switch rest := TrimLeft(word[end:]); {
	case end == 0:
		return TrimLeft(text) == ""
	case rest != "" && rest[0] != ',':
		return strings.IndexByte("=#@", word[end]) >= 0
	case len(word) == len(text) && len(rest) > 1 && !IsBlank(rest[1]):
		return true
	}
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		for i := range tinfo.Count(kind) {
			if tinfo.Name(kind, i) == word[:end] {
				return true
			}
		}
	}
	return false
}

func indexOrEnd(text string, c byte) int {
	if i := strings.IndexByte(text, c); i >= 0 {
		return i
	}
	return len(text)
}
