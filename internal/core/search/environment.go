package search

import (
	"strings"
	"unsafe"

	"libtermcap/pkg/tcparse"
)

// The system's databases, separated by colons. Packagers set these with the linker's -X.
var (
	systemTerminfo = "/etc/terminfo:/lib/terminfo:/usr/lib/terminfo:/usr/share/terminfo:/usr/local/share/terminfo:" +
		"/usr/share/lib/terminfo:/run/current-system/sw/share/terminfo:/run/current-system/profile/share/terminfo"
	systemTermcap = "/etc/termcap:/usr/etc/termcap:/usr/share/misc/termcap"
)

// Environment holds the variables that a search reads. A variable that is unset is empty.
type Environment struct {
	Paths
	Lines, Columns string // LINES, COLUMNS
}

// Paths holds the variables that say where to look. A set-uid or set-gid process must leave them empty.
type Paths struct {
	Sources                string // TERMCAP_SOURCES
	Termcap, Termpath      string // TERMCAP, TERMPATH
	Terminfo, TerminfoDirs string // TERMINFO, TERMINFO_DIRS
	Home                   string // HOME
}

// ParseSize reads $LINES or $COLUMNS as ncurses does, with C's strtol. It returns 0 unless the whole text is a number.
func ParseSize(text string) int32 {
	for text != "" && (text[0] == ' ' || '\t' <= text[0] && text[0] <= '\r') {
		text = text[1:]
	}
	text = strings.TrimPrefix(text, "+")
	size, err := tcparse.ParseNumber(unsafe.Slice(unsafe.StringData(text), len(text)))
	if err != nil {
		return 0
	}
	return size
}

// SystemTerminfo returns the system's terminfo directories, separated by colons.
func SystemTerminfo() string { return systemTerminfo }
