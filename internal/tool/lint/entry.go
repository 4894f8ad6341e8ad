package lint

import (
	"math"
	"slices"
	"strings"

	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo/problem"
)

// Faults returns the errors in an entry that a search has found. A terminfo entry has none.
func Faults(e *database.Entry, env search.Environment) []problem.Problem {
	if !e.IsText {
		return nil
	}
	if e.Origin.File() != "" && strings.HasPrefix(env.Termcap, "/") && env.Termcap != e.Origin.File() {
		// The text takes the place of $TERMCAP, so a file there must be kept in the search for
		// parents.
		env.Termpath = env.Termcap + ":" + env.Termpath
	}
	return FaultsAt(e.Origin.Text(env), e.Origin.Line, env)
}

// FaultsAt returns the errors in the entry that starts at a line, and in any stray text that
// follows it.
func FaultsAt(text string, line int, env search.Environment) []problem.Problem {
	c, end := check(text, env), math.MaxInt
	isLater := func(e checkedEntry) bool { return e.Line > line && !e.isFragment }
	if i := slices.IndexFunc(c.entries, isLater); i >= 0 {
		end = c.entries[i].Line
	}
	return slices.DeleteFunc(c.sorted(), func(p problem.Problem) bool {
		return p.Severity != problem.Error || p.Line < line || p.Line >= end
	})
}
