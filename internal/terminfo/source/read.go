package source

import (
	"regexp"
	"strings"

	"libtermcap/internal/core/standard"
	"libtermcap/internal/terminfo"
)

// Options says which capabilities a reader keeps. The zero value keeps the extended ones.
type Options struct {
	StandardOnly   bool // An extended capability gets a warning, as from tic without -x.
	KeepsCommented bool // A field such as .smso becomes an extended capability, as with tic -a.
}

// Read splits some source into records. It reads no field yet.
func Read(text string, options Options) *File {
	f := &File{options: options}
	if len(text) > MaxSize {
		f.Fail(nil, 1, "%v", ErrTooLarge)
		return f
	}
	text = plain(text)
	if before, _, isBinary := strings.Cut(text, "\x00"); isBinary {
		f.Fail(nil, 1+strings.Count(before, "\n"), "binary data, not terminfo source")
		return f
	}
	for line := 1; text != "" && !f.isOverLimit; {
		record := &Record{Comment: leadingComments(text)}
		text = text[len(record.Comment):]
		record.Line = line + strings.Count(record.Comment, "\n")
		record.text = leadingEntry(text)
		text = text[len(record.text):]
		line = record.Line + strings.Count(record.text, "\n")
		f.enforceLimit(len(record.text), maxEntrySize, "bytes in an entry", record.Line)
		if record.text != "" && !f.isOverLimit {
			f.addIfNamed(record)
		}
	}
	return f
}

func (f *File) addIfNamed(record *Record) {
	names := namesOf(record.text)
	record.Names = terminfo.New(names).Names
	switch {
	case isIndented(names):
		f.Fail(nil, record.Line, "text outside any entry; the names must start in the first column")
	case names == "" || !isAlphanumeric(rune(names[0])) || strings.Contains(record.Names[0], "="):
		f.Fail(nil, record.Line, "%.40q cannot be a terminal's name; is the indent missing?", names)
	default:
		f.Add(record)
	}
}

// isComment also holds for a blank line.
func isComment(line string) bool {
	line = trimBlanks(line)
	return line == "" || line[0] == '\n' || line[0] == '#'
}

// trimBlanks takes a no-break space for a blank too, since web pages indent with those.
func trimBlanks(text string) string {
	for text != "" && (text[0] == ' ' || text[0] == '\t' || text[0] == '\f' ||
		strings.HasPrefix(text, "\u00a0")) {
		text = strings.TrimPrefix(text[1:], "\xa0")
	}
	return text
}

func isIndented(line string) bool { return len(trimBlanks(line)) < len(line) }

// LooksLikeTermcap reports whether the first entry's line has a colon, or goes on after a
// backslash.
func LooksLikeTermcap(text string) bool {
	text = plain(text)
	line, _, _ := strings.Cut(text[len(leadingComments(text)):], "\n")
	return strings.ContainsAny(line, `:\`)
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
	at, end, isContinued := 0, 0, true
	for line := range strings.Lines(text) {
		at += len(line)
		switch {
		case isComment(line) && !continuesString(text[:end], line):
		case isContinued || isIndented(line):
			end, isContinued = at, strings.HasSuffix(line, "\\\n")
		default:
			return text[:end]
		}
	}
	return text[:end]
}

// continuesString reports whether a line that starts with an indented # is part of a string rather
// than a comment. It is, if the entry so far does not end in a comma.
func continuesString(entry, line string) bool {
	return isIndented(line) && strings.HasPrefix(trimBlanks(line), "#") &&
		!strings.HasSuffix(entry, ",\n")
}

var firstField = regexp.MustCompile(`^[ \t]*(?:\.?\w+[=#@]|\.?(\w+)[ \t]*(?:,|$)|$)`)

// namesOf returns the names that start an entry. A description may have commas of its own, so the
// names end at the first comma that a field or the end of the line follows.
func namesOf(entry string) string {
	line, _, _ := strings.Cut(entry, "\n")
	firstBar := strings.IndexByte(line, '|')
	for i := range len(line) {
		if line[i] == ',' && (firstBar < 0 || i < firstBar || startsWithField(line[i+1:])) {
			return line[:i]
		}
	}
	return strings.TrimRight(line, " \t")
}

// startsWithField takes a bare word for a flag only if it is a standard one.
func startsWithField(text string) bool {
	match := firstField.FindStringSubmatch(text)
	if match == nil {
		return false
	}
	_, isStandard := standard.Named(match[1])
	return isStandard || match[1] == ""
}
