package diagnose

import (
	"slices"
	"strings"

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

// examineMismatch trusts the terminal's own word over a variable, which a window opened from tmux
// would inherit. The entry is nil for an unknown name.
func examineMismatch(s Setup, entry *database.Entry) *Mismatch {
	m := &Mismatch{Terminal: s.Asked.Name}
	switch {
	case s.Asked.Name != "":
	case !s.IsCurrent:
		return nil
	case s.Getenv("TMUX") != "":
		m.Terminal, m.Variable = "tmux", "TMUX"
	case s.Getenv("STY") != "":
		m.Terminal, m.Variable = "screen", "STY"
	default:
		return nil
	}
	if !wouldMisbehave(s, entry, m.Terminal) {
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

func wouldMisbehave(s Setup, entry *database.Entry, product string) bool {
	switch {
	case family.IsMeantFor(s.Name, product):
		return false
	case entry == nil, family.IsRival(s.Name, product):
		return true
	}
	xterm, err := database.Search{}.Only(search.FromBuiltin).Load("xterm")
	return err == nil && conflicts(entry, xterm)
}

// conflicts reports whether an entry moves the cursor otherwise than another, or expects other
// sequences from the commonest keys.
func conflicts(entry, other *database.Entry) bool {
	move := func(e *database.Entry) string {
		format, _ := e.ByName().Str("cup")
		format, _, _ = strings.Cut(format, "$<")
		return format
	}
	differs := func(name string) bool {
		own, has := entry.ByName().Str(name)
		others, _ := other.ByName().Str(name)
		// The cursor keys and their like have either introducer, by the mode that the entry sets.
		return has && strings.Replace(own, "\x1b[", "\x1bO", 1) != others
	}
	keys := []string{"kcuu1", "kf1", "kf2", "khome", "kend"}
	return move(entry) != move(other) || slices.ContainsFunc(keys, differs)
}
