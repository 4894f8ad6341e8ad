// Package syntax has what termcap text and terminfo source have in common: their blanks, their
// names, and how to tell the two apart. It never allocates.
package syntax

// Text is either form in which the readers hold text.
type Text interface{ string | []byte }

// Text that has been through a web page or a word processor has blanks that are not ASCII, and
// files that have been joined have a byte-order mark at the start of a line.
const (
	ByteOrderMark      = "\ufeff"
	latin1NoBreakSpace = 0xa0
)

// IsBlank reports whether a byte is a blank of ASCII. The CR of a CRLF counts as one.
func IsBlank(c byte) bool { return c == ' ' || c == '\t' || c == '\r' }

// wideBlank returns the length of the space of UTF-8, or the character of no width, that starts
// text, or 0.
func wideBlank[T Text](text T) int {
	switch {
	case HasPrefix(text, "\u00a0"):
		return 2
	case len(text) > 2 && text[0] == 0xe2 && text[1] == 0x80 && text[2] <= 0x8b,
		HasPrefix(text, "\u202f"), HasPrefix(text, "\u3000"), HasPrefix(text, ByteOrderMark):
		return 3
	}
	return 0
}

// TrimLeft takes off the blanks of every kind that start text, and any form feeds among them.
func TrimLeft[T Text](text T) T {
	for len(text) > 0 {
		switch c := text[0]; {
		case IsBlank(c) || c == '\f' || c == latin1NoBreakSpace:
			text = text[1:]
		case c >= 0x80 && wideBlank(text) > 0:
			text = text[wideBlank(text):]
		default:
			return text
		}
	}
	return text
}

// TrimRight takes off the blanks that end text. It takes other blanks than ASCII's only after a
// colon, a comma or a backslash, since elsewhere their bytes may end a letter or a string.
func TrimRight[T Text](text T) T {
	for len(text) > 0 && IsBlank(text[len(text)-1]) {
		text = text[:len(text)-1]
	}
	end := len(text)
	for end > 0 && (text[end-1] >= 0x80 || IsBlank(text[end-1])) {
		end--
	}
	if end == 0 || end == len(text) || len(TrimLeft(text[end:])) > 0 {
		return text
	}
	if last := text[end-1]; last == ':' || last == ',' || last == '\\' {
		return text[:end]
	}
	return text
}

// TrimMarks takes off the byte-order marks that start a line, which are no indent.
func TrimMarks[T Text](line T) T {
	for HasPrefix(line, ByteOrderMark) {
		line = line[len(ByteOrderMark):]
	}
	return line
}

// IsIndented reports whether a line starts with a blank.
func IsIndented[T Text](line T) bool {
	line = TrimMarks(line)
	return len(TrimLeft(line)) < len(line)
}

// HasPrefix is that of package strings, for bytes too.
func HasPrefix[T Text](text T, prefix string) bool {
	return len(text) >= len(prefix) && string(text[:len(prefix)]) == prefix
}
