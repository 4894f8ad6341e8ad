package diagnose

import (
	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
)

// Line is what is wrong with the kernel's settings for the user's terminal.
type Line struct {
	LacksSize     bool
	HasWrongSize  bool // The window's real size is another.
	LacksEcho     bool
	LacksNewlines bool // Return does not end a line of input, or a newline does not start one.
	Erase         *WrongErase
}

// WrongErase is the line's erase character where it differs from the entry's backspace key.
type WrongErase struct{ Line, Key byte }

// examineLine takes nil for an entry that is unknown or does not suit the terminal.
func examineLine(s Setup, entry *database.Entry) (l Line) {
	if !s.IsCurrent || !s.Window.Present {
		return l
	}
	isGiven := search.ParseSize(s.Search.Env.Lines) > 0 && search.ParseSize(s.Search.Env.Columns) > 0
	l.HasWrongSize = s.Asked.Rows > 0 && (s.Asked.Rows != s.Window.Rows ||
		s.Asked.Columns != s.Window.Columns)
	l.LacksSize = (s.Window.Rows == 0 || s.Window.Columns == 0) && !isGiven && !l.HasWrongSize

	// bash runs a key's command in its line editor's modes, and Emacs does its own echoing.
	isEdited := s.Getenv("READLINE_POINT") != "" || s.Getenv("INSIDE_EMACS") != ""
	if s.OwnModes != nil && !isEdited {
		l.LacksEcho, l.LacksNewlines = !s.OwnModes.Echoes(), !s.OwnModes.TranslatesNewlines()
	}
	if entry == nil {
		return l
	}
	// Only a control character can be spared for erasing.
	key, _ := entry.Str("kb")
	if len(key) == 1 && key[0] != s.Window.Erase && (key[0] < ' ' || key[0] == '\x7f') {
		l.Erase = &WrongErase{Line: s.Window.Erase, Key: key[0]}
	}
	return l
}
