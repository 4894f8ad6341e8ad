package diagnose

import (
	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/tool/family"
)

// This file is about a terminal that is known, and does not suit the one that the user is at.

// Mismatch is a terminal that $TERM does not describe.
type Mismatch struct {
	Terminal   string // what the user is at
	Variable   string // the variable that says so, unless the terminal itself did
	Better     string // the best name that can be found for it, if any
	IsOursOnly bool   // That name is only built in, so ncurses' programs need it installed.
}

// WrongErase is the line's erase character where it differs from the entry's backspace key.
type WrongErase struct{ Line, Key byte }

// examineMismatch trusts the terminal's own word over a variable, which a window opened from tmux would inherit.
func examineMismatch(s Setup) *Mismatch {
	m := &Mismatch{Terminal: s.OwnName}
	switch {
	case s.OwnName != "":
	case !s.IsCurrent:
		return nil
	case s.Getenv("TMUX") != "":
		m.Terminal, m.Variable = "tmux", "TMUX"
	case s.Getenv("STY") != "":
		m.Terminal, m.Variable = "screen", "STY"
	default:
		return nil
	}
	if family.Suits(s.Name, m.Terminal) {
		return nil
	}
	for _, name := range family.NamesFor(m.Terminal) {
		if entry, err := s.Search.Load(name); err == nil {
			m.Better, m.IsOursOnly = name, entry.Origin.Source != search.FromTerminfo
			break
		}
	}
	return m
}

func examineErase(s Setup, entry *database.Entry) *WrongErase {
	key, _ := entry.Str("kb")
	if !s.IsCurrent || !s.Window.Present || len(key) != 1 || key[0] == s.Window.Erase {
		return nil
	}
	if key[0] >= ' ' && key[0] != '\x7f' { // Only a control character can be spared for erasing.
		return nil
	}
	return &WrongErase{Line: s.Window.Erase, Key: key[0]}
}

// lacksSize is false where both variables give the size.
func lacksSize(s Setup) bool {
	isGiven := search.ParseSize(s.Search.Env.Lines) > 0 && search.ParseSize(s.Search.Env.Columns) > 0
	return s.IsCurrent && s.Window.Present && (s.Window.Rows == 0 || s.Window.Columns == 0) && !isGiven
}
