package source

import (
	"strings"

	"libtermcap/internal/core/syntax"
)

// Options says which capabilities a reader keeps. The zero value keeps the extended ones.
type Options struct {
	StandardOnly   bool // An extended capability gets a warning, as from tic without -x.
	KeepsCommented bool // A field such as .smso becomes an extended capability, as with tic -a.
	IsLiteral      bool // An entry gets nothing that it only implies, as with tic -U.
}

// Read splits some source into records. It reads no field yet.
func Read(text string, options Options) *File {
	f := &File{options: options}
	if len(text) > MaxSize {
		f.Fail(nil, 1, "%v", ErrTooLarge)
		return f
	}
	text = strings.ReplaceAll(text, "\r\n", "\n")
	if before, _, isBinary := strings.Cut(text, "\x00"); isBinary {
		f.Fail(nil, 1+strings.Count(before, "\n"), "binary data, not terminfo source")
		return f
	}
	for line := 1; text != "" && !f.isOverLimit; {
		comment := leadingComments(text)
		entry := leadingEntry(text[len(comment):])
		text = text[len(comment)+len(entry):]
		line += strings.Count(comment, "\n")
		f.enforceLimit(len(entry), maxEntrySize, "bytes in an entry", line)
		if entry != "" && !f.isOverLimit {
			f.addIfNamed(comment, syntax.TrimMarks(entry), line)
		}
		line += strings.Count(entry, "\n")
	}
	return f
}

func (f *File) addIfNamed(comment, entry string, line int) {
	names := namesOf(entry)
	record := NewRecord(names, line)
	record.Comment, record.text = comment, entry
	switch {
	case syntax.IsIndented(entry):
		f.Fail(nil, line, "text outside any entry; the names must start in the first column")
	case syntax.NameLength(names) == 0 || strings.Contains(record.Names[0], "="):
		f.Fail(nil, line, "%.40q cannot be a terminal's name; is the indent missing?", names)
	default:
		f.Add(record)
	}
}

// isComment also holds for a blank line.
func isComment(line string) bool {
	line = syntax.TrimLeft(line)
	return line == "" || line[0] == '\n' || line[0] == '#'
}

func leadingComments(text string) string {
	end := 0
	for line := range strings.Lines(text) {
		if !isComment(line) {
			break
		}
		end += len(line)
	}
	return text[:end]
}

// leadingEntry leaves any comments after the entry to the next one.
func leadingEntry(text string) string {
	at, end, goesOn := 0, 0, true
	for line := range strings.Lines(text) {
		at += len(line)
		switch {
		case isComment(line) && !continuesString(text[:end], line):
		case goesOn || syntax.IsIndented(line):
			end, goesOn = at, isContinued(line)
		default:
			return text[:end]
		}
	}
	return text[:end]
}

// continuesString reports whether a line that starts with an indented # is part of a string rather
// than a comment. It is, if the entry so far does not end in a comma.
func continuesString(entry, line string) bool {
	return syntax.IsIndented(line) && strings.HasPrefix(syntax.TrimLeft(line), "#") &&
		!strings.HasSuffix(entry, ",\n")
}

func namesOf(entry string) string {
	line, _, _ := strings.Cut(entry, "\n")
	return syntax.SourceNames(line)
}

// isContinued reports whether a line ends in a backslash that is not the end of an escape.
func isContinued(line string) bool {
	if !strings.HasSuffix(line, "\\\n") {
		return false
	}
	backslash, i := len(line)-2, 0
	for i < backslash {
		i += escapeLength(line, i)
	}
	return i == backslash
}
