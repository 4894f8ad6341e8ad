package entry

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
