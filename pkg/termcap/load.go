package termcap

import (
	"cmp"
	"errors"
	"fmt"
	"os"

	"libtermcap/internal/core/sys"
	"libtermcap/pkg/tinfo"
)

// Origin is a place where an entry was found or sought.
type Origin struct {
	// Source is "env", "terminfo", "termcap" or "builtin". It is empty for an entry from [Parse]. In a trace it can
	// also be "TERMCAP_SOURCES", and then Place is a word of that variable which names no source.
	Source string
	Place  string // a path, or a phrase such as "$TERMCAP"
	Line   int    // where an entry starts in termcap text; otherwise 0
}

// String returns the place, as "file:line" if there is a line.
func (o Origin) String() string {
	if o.Line > 0 {
		return fmt.Sprintf("%s:%d", o.Place, o.Line)
	}
	return o.Place
}

// Search holds the settings for finding entries. With the zero value it goes as the C function tgetent does, except
// that it never prints, and that a name such as screen.xterm has a substitute even when it is not $TERM.
type Search struct {
	// Getenv is called in place of [os.Getenv].
	Getenv func(name string) string
	// IgnoreWindow keeps the size of this process's terminal out of the capabilities li and co.
	IgnoreWindow bool
	// Trace is called for each place tried, in order, with the reason if it gave no entry.
	Trace func(Origin, error)
}

// Load finds the entry for a terminal, or for $TERM if name is empty.
func Load(name string) (*Entry, error) { return Search{}.Load(name) }

// Load is like the function [Load]. Its error lists whatever damaged files and entries it passed over.
func (s Search) Load(name string) (*Entry, error) {
	name = cmp.Or(name, s.getenv("TERM"))
	if name == "" {
		return nil, classified{errors.New("no terminal name: TERM is not set"), ErrNotFound}
	}
	l := s.newLoader()
	defer l.release()
	found, err := l.searcher.Load(&l.entry, name)
	if err != nil {
		return nil, l.failure(name, err)
	}
	var terminal sys.Terminal
	if !s.IgnoreWindow {
		terminal = sys.FindTerminal()
	}
	l.searcher.SetSize(&l.entry, terminal)
	return newEntry(&l.entry, name, originOf(found), l.parents[found.LocationNumber]), nil
}

// Parse reads an entry from data alone, whatever the environment holds. The data is either a compiled terminfo entry,
// for which name is not used, or termcap text that has the entry for name and all its tc= parents.
func Parse(data []byte, name string) (*Entry, error) {
	l := Search{Getenv: func(string) string { return "" }}.newLoader()
	defer l.release()
	size := copy(l.entry.Compiled(), data)
	switch err := l.entry.LoadTerminfo(size); {
	case err == nil:
		l.entry.SetDefaultSize()
		return newEntry(&l.entry, "", Origin{}, nil), nil
	case err != tinfo.ErrNotTerminfo:
		return nil, classified{err, ErrDamaged}
	}
	found := l.searcher.LoadFromText(&l.entry, name, string(data))
	if found.Err != nil {
		return nil, l.failure(name, ErrNotFound)
	}
	return newEntry(&l.entry, name, originOf(found), nil), nil
}

func (s Search) getenv(name string) string {
	if s.Getenv != nil {
		return s.Getenv(name)
	}
	return os.Getenv(name)
}
