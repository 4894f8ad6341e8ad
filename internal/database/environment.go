package database

import (
	"strings"

	"libtermcap/internal/core/search"
)

// ReadEnvironment fetches the variables for the Go API and the tool. The C library has its shim fetch them.
func ReadEnvironment(getenv func(name string) string) search.Environment {
	return search.Environment{
		Lines:   getenv("LINES"),
		Columns: getenv("COLUMNS"),
		Paths: search.Paths{
			Sources:      getenv("TERMCAP_SOURCES"),
			Termcap:      getenv("TERMCAP"),
			Termpath:     getenv("TERMPATH"),
			Terminfo:     getenv("TERMINFO"),
			TerminfoDirs: getenv("TERMINFO_DIRS"),
			Home:         getenv("HOME"),
		},
	}
}

// SystemDirectories returns the system's terminfo directories, in the order of a search.
func SystemDirectories() []string {
	return strings.FieldsFunc(search.SystemTerminfo(), func(r rune) bool { return r == ':' })
}
