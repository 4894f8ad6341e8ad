package diagnose

import (
	"errors"
	"slices"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo/problem"
	"libtermcap/internal/tool/install"
	"libtermcap/internal/tool/lint"
)

// Found is about a terminal whose entry was found.
type Found struct {
	Entry      *database.Entry
	CursorErr  error // why full-screen programs cannot move the cursor with it
	Hidden     []database.Origin
	MoreHidden int // how many more entries it hides than are listed
	Sizes      []WrongSize
	Substitute *Substitute
	Faults     []problem.Problem
	Ncurses    Comparison
	Remedy     *Remedy // nil if the entry need not or should not be installed
}

// WrongSize is $LINES or $COLUMNS where it differs from the window.
type WrongSize struct {
	Variable      string
	Given, Actual int32
}

// Substitute is about another terminal's entry that serves for this one.
type Substitute struct {
	Of         string
	Better     *database.Entry // a truer entry that an installed substitute hides
	CanBeAsked bool
}

// ErrNoCursor is the CursorErr of an entry that has no cm.
var ErrNoCursor = errors.New("no cm")

func examineFound(s Setup, attempts []Attempt, entry *database.Entry) *Found {
	f := &Found{
		Entry:      entry,
		CursorErr:  ErrNoCursor,
		Sizes:      wrongSizes(s),
		Substitute: examineSubstitute(s, entry),
		Faults:     lint.Faults(entry, s.Search.Env),
		Ncurses:    Compare(s.Ncurses, s.Name, entry.Origin),
	}
	if format, exists := entry.Str("cm"); exists {
		f.CursorErr = lint.CheckCursor(format, entry.IsText)
	}
	f.Remedy = remedyFor(s, f)
	f.Hidden, f.MoreHidden = hiddenEntries(s, attempts)
	return f
}

// hiddenEntries leaves out the built-in entries, which are meant to be hidden. It names a file only
// once, even if two paths lead to the file.
func hiddenEntries(s Setup, attempts []Attempt) (listed []database.Origin, more int) {
	const mostListed = 20
	var seen []database.Origin
	for _, a := range attempts {
		seen = append(seen, a.Origin)
	}
	for _, origin := range s.Search.Origins(s.Name) {
		isSame := func(o database.Origin) bool {
			return o == origin || o.Line == origin.Line && database.SameFile(o.File(), origin.File())
		}
		switch {
		case origin.Source == search.FromBuiltin || slices.ContainsFunc(seen, isSame):
		case len(listed) < mostListed:
			listed = append(listed, origin)
			seen = append(seen, origin)
		default:
			more++
		}
	}
	return listed, more
}

func wrongSizes(s Setup) []WrongSize {
	sizes := []WrongSize{
		{"LINES", search.ParseSize(s.Search.Env.Lines), s.Window.Rows},
		{"COLUMNS", search.ParseSize(s.Search.Env.Columns), s.Window.Columns},
	}
	return slices.DeleteFunc(sizes, func(w WrongSize) bool {
		return w.Given <= 0 || w.Actual <= 0 || w.Given == w.Actual
	})
}

func examineSubstitute(s Setup, entry *database.Entry) *Substitute {
	if entry.Substitute() == "" {
		return nil
	}
	// GNU screen cannot describe itself.
	found := &Substitute{Of: entry.Substitute(), CanBeAsked: builtin.ScreenSubstitute(s.Name) == ""}
	if directory := entry.Origin.Directory(); directory != "" {
		others := install.Target{Directory: directory, Name: s.Name}.Sources(s.Search)
		if len(others) > 0 && others[0].Substitute() != found.Of {
			found.Better = others[0]
		}
	}
	return found
}
