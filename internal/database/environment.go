package database

import (
	"strings"

	"libtermcap/internal/core/search"
)

// SystemDirectories returns the system's terminfo directories, in the order of a search.
func SystemDirectories() []string {
	return strings.FieldsFunc(search.SystemTerminfo(), func(r rune) bool { return r == ':' })
}
