package syntax

import "strings"

// An entry starts with its names, separated by |, as in "vt100|vt100-am|DEC VT100". The last of
// several describes the terminal. If that description is a single word, old files may mean it as
// one more name.

// CutDescription splits the names from the description, which is empty if there is only one name.
func CutDescription(all string) (names, description string) {
	bar := strings.LastIndexByte(all, '|')
	if bar < 0 {
		return all, ""
	}
	return all[:bar], all[bar+1:]
}

// AskableNames returns the names, with the description too if it is a single word.
func AskableNames(all string) string {
	if names, description := CutDescription(all); strings.Contains(description, " ") {
		return names
	}
	return all
}

// NameLength returns the length of the terminal's name that starts text, or 0. A name starts with a
// letter or a digit, and is printable ASCII with no blank and none of the signs that end a field.
func NameLength[T Text](text T) (n int) {
	if len(text) == 0 || !IsAlphanumeric(text[0]) {
		return 0
	}
	for n < len(text) && '!' <= text[n] && text[n] <= '~' && strings.IndexByte(`/\|=,:#@`, text[n]) < 0 {
		n++
	}
	return n
}

// IsName reports whether every reader of either format takes some text for one terminal's name.
func IsName(text string) bool { return text != "" && NameLength(text) == len(text) }

// IsAlphanumeric reports whether a byte is a letter or a digit of ASCII.
func IsAlphanumeric(c byte) bool { return c-'0' <= 9 || c|0x20-'a' < 26 }
