package search

import (
	"cmp"
	"strings"
	"unsafe"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/tty"
	"libtermcap/pkg/tcparse"
)

// SizeRule says where a terminal's size comes from, as use_env(3x) describes. With the zero value,
// $LINES and $COLUMNS come first, then the window, and then the entry.
type SizeRule struct {
	IgnoresEnv bool // as after use_env(FALSE)
	UsesWindow bool // as after use_tioctl(TRUE)
}

// KeepsEntry reports whether the size is just what the entry says, even if that is nothing.
func (r SizeRule) KeepsEntry() bool { return r.IgnoresEnv && !r.UsesWindow }

// Side returns the number of lines or of columns, or 0 if nothing gives it. It also reports whether
// the variable is to be set to that number.
func (r SizeRule) Side(variable string, window, stored int32) (length int32, updates bool) {
	given, found := ParseSize(variable), cmp.Or(window, max(stored, 0))
	switch {
	case r.KeepsEntry():
		return max(stored, 0), false
	case given == 0 || r.IgnoresEnv:
		return found, false
	case r.UsesWindow && found > 0:
		return found, true
	}
	return given, false
}

// FitTo adapts a loaded entry to the terminal's line, whose size counts by the usual rule.
func (s *Searcher) FitTo(dst *entry.Entry, line tty.Line) {
	lines, _ := SizeRule{}.Side(s.Env.Lines, line.Rows, 0)
	columns, _ := SizeRule{}.Side(s.Env.Columns, line.Columns, 0)
	dst.SetSize(lines, columns)
	dst.SetDefaultSize()
	if line.ExpandsTabs {
		dst.HideTabs()
	}
}

// ParseSize reads $LINES or $COLUMNS as ncurses does, with C's strtol. It returns 0 unless the
// whole text is a number.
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
