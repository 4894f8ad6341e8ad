package tput

import (
	"strings"

	"libtermcap/internal/core/search"
)

// Split puts the words of a line in dst, which must have room for half the line's length, rounded
// up.
func Split(dst []string, line string) []string {
	count, start := 0, 0
	for i := 0; i <= len(line); i++ {
		if i < len(line) && line[i] != ' ' && (line[i] < '\t' || line[i] > '\r') {
			continue
		}
		if i > start {
			dst[count] = line[start:i]
			count++
		}
		start = i + 1
	}
	return dst[:count]
}

// ParseNumber reads a parameter. It gives 0 for a word that is not a number, as ncurses does.
func ParseNumber(word string) int32 {
	digits, isNegative := strings.CutPrefix(word, "-")
	if isNegative {
		return -search.ParseSize(digits)
	}
	return search.ParseSize(digits)
}
