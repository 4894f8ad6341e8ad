package termcap

import (
	"os"

	"libtermcap/internal/core/search"
	"libtermcap/internal/core/tty"
	"libtermcap/internal/database"
)

// Origin is where an entry was found or sought.
type Origin struct {
	// Source is "env", "terminfo", "termcap" or "builtin". It is empty for an entry from [Parse].
	// In a trace it can also be "TERMCAP_SOURCES", and then Place is a word of that variable which
	// names no source. Or it is "TERMCAP_FALLBACK", and Place is the name that the search goes on
	// with.
	Source string
	Place  string // a path, or a phrase such as "$TERMCAP"
	Line   int    // where an entry starts in termcap text; otherwise 0
}

// String returns Place, as "file:line" if there is a line.
func (o Origin) String() string { return database.Origin{Label: o.Place, Line: o.Line}.String() }

// Search holds the settings for finding entries. With the zero value it goes as the C function
// tgetent does, except that it never prints, and that a name such as screen.xterm has a substitute
// even when it is not $TERM.
type Search struct {
	// Getenv is called in place of [os.Getenv].
	Getenv func(name string) string
	// IgnoreWindow keeps the size of this process's terminal out of the capabilities li and co.
	IgnoreWindow bool
	// Trace is called for each location tried, in order, with the reason if it gave no entry.
	Trace func(Origin, error)
}

// Load finds the entry for a terminal, or for $TERM if name is empty.
func Load(name string) (*Entry, error) { return Search{}.Load(name) }

// Load is like the function [Load]. Its error lists whatever damaged files and entries it passed
// over.
func (s Search) Load(name string) (*Entry, error) {
	if name == "" {
		name = s.getenv("TERM")
	}
	settings := s.settings()
	settings.MayFallBack = true
	if !s.IgnoreWindow {
		settings.Window = tty.Find()
	}
	return newEntry(settings.Load(name))
}

// Parse reads an entry from data alone, whatever the environment holds. The data is a compiled
// terminfo entry, for which name is not used, or else terminfo source or termcap text that has the
// entry for name and all its parents.
func Parse(data []byte, name string) (*Entry, error) {
	return newEntry(database.Parse(data, name))
}

func (s Search) settings() database.Search {
	settings := database.Search{Env: search.ReadEnvironment(s.getenv)}
	if s.Getenv == nil && database.IsSecure() {
		settings.Env.Paths = search.Paths{}
	}
	if s.Trace != nil {
		settings.Trace = func(origin database.Origin, err error) { s.Trace(originOf(origin), err) }
	}
	return settings
}

func originOf(o database.Origin) Origin { return Origin{string(o.Source), o.Label, o.Line} }

func (s Search) getenv(name string) string {
	if s.Getenv != nil {
		return s.Getenv(name)
	}
	return os.Getenv(name)
}
