// Core: this file runs with no Go runtime, under the rules in docs/architecture.md.

package tcparse

// Text that has been through a web page or a word processor has blanks that are not ASCII, and
// files that have been joined have a byte-order mark at the start of a line.
const (
	byteOrderMark      = "\ufeff"
	latin1NoBreakSpace = 0xa0
)

func isBlank(c byte) bool { return c == ' ' || c == '\t' || c == '\r' }

// isWideBlank reports whether some bytes are one space in UTF-8, or one character of no width.
func isWideBlank(text []byte) bool {
	switch len(text) {
	case 2:
		return string(text) == "\u00a0"
	case 3:
		return text[0] == 0xe2 && text[1] == 0x80 && text[2] <= 0x8b ||
			string(text) == "\u202f" || string(text) == "\u3000" || string(text) == byteOrderMark
	}
	return false
}

func trimLeft(text []byte) []byte {
	for len(text) > 0 {
		switch c := text[0]; {
		case isBlank(c) || c == latin1NoBreakSpace:
			text = text[1:]
		case c < 0x80:
			return text
		case len(text) >= 2 && isWideBlank(text[:2]):
			text = text[2:]
		case len(text) >= 3 && isWideBlank(text[:3]):
			text = text[3:]
		default:
			return text
		}
	}
	return text
}

// trimRight takes off other blanks than ASCII's only after a colon or a backslash. Elsewhere their
// bytes may be the end of a letter or of a string.
func trimRight(text []byte) []byte {
	for len(text) > 0 && isBlank(text[len(text)-1]) {
		text = text[:len(text)-1]
	}
	end := len(text)
	for end > 0 && (text[end-1] >= 0x80 || isBlank(text[end-1])) {
		end--
	}
	if end > 0 && end < len(text) && (text[end-1] == ':' || text[end-1] == '\\') && len(trimLeft(text[end:])) == 0 {
		return text[:end]
	}
	return text
}

// trimMarks takes off byte-order marks, which are no indent.
func trimMarks(line []byte) []byte {
	for hasPrefix(line, byteOrderMark) {
		line = line[len(byteOrderMark):]
	}
	return line
}

func isIndented(line []byte) bool {
	line = trimMarks(line)
	return len(trimLeft(line)) < len(line)
}
