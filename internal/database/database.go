// Package database is the core's search for ordinary Go. It copies entries to the heap, gives
// errors that name their cause, and lists what the locations hold. The Go API and the tools are
// both built on it.
package database

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"libtermcap/internal/core/search"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/core/tty"
)

// Origin is where an entry was found or sought.
type Origin struct {
	Source search.Source
	Form   search.Form
	Label  string // a path, or a phrase such as "$TERMCAP"
	Line   int    // where an entry starts in termcap text; otherwise 0
}

func originOf(attempt search.Attempt) Origin {
	return Origin{attempt.Source, attempt.Form, strings.Clone(attempt.Location), attempt.Line}
}

// String returns the label, as "file:line" if there is a line.
func (o Origin) String() string {
	if o.Line > 0 {
		return fmt.Sprintf("%s:%d", o.Label, o.Line)
	}
	return o.Label
}

// File returns the path of the file that holds the entry, or "" if it is not in one.
func (o Origin) File() string {
	if location := (search.Location{Form: o.Form}); location.IsPath() {
		return o.Label
	}
	return ""
}

// Text returns all the termcap text at the origin of a text entry.
func (o Origin) Text(env search.Environment) string {
	if o.File() == "" {
		return env.Termcap
	}
	return string(ReadFile(o.File()))
}

// Directory returns the terminfo directory that holds the entry, or "" if it is not in one.
func (o Origin) Directory() string {
	if o.File() == "" || o.Form == search.TextFile {
		return ""
	}
	subdirectory, _ := filepath.Split(o.Label) // filepath.Dir would clean link/.. away.
	directory, _ := filepath.Split(strings.TrimSuffix(subdirectory, "/"))
	return cmp.Or(strings.TrimRight(directory, "/"), "/")
}

// Search holds the settings for finding entries.
type Search struct {
	Env         search.Environment
	Window      tty.Line              // It gives the size, unless Env does.
	MayFallBack bool                  // Load may give the entry that $TERMCAP_FALLBACK names.
	Trace       func(Origin, error)   // If set, it is called for each location that Load tries.
	OnView      func(*translate.View) // If set, Load calls it with the core's terminfo view.

	standsAlone bool // It serves [Parse], and so has no locations.
}

// Only returns a search of just one source.
func (s Search) Only(from search.Source) Search {
	s.Env.Sources = string(from)
	return s
}

// WithoutSize returns a search that leaves each entry its own size, as an entry for use in other
// windows needs.
func (s Search) WithoutSize() Search {
	s.Env.Lines, s.Env.Columns, s.Window = "", "", tty.Line{}
	return s
}

// ErrNoName is the error for an empty name.
var ErrNoName error = classified{search.ErrNoName, ErrNotFound}

// Load finds the first entry for a name. Its error lists whatever damaged files and entries it
// passed over.
func (s Search) Load(name string) (*Entry, error) {
	if !s.MayFallBack {
		s.Env.Fallback = ""
	}
	l := s.newLoader()
	defer l.release()
	found, err := l.searcher.LoadOrFallBack(&l.entry, name, name != "")
	switch {
	case err == search.ErrNoName:
		return nil, ErrNoName
	case err != nil:
		return nil, l.failure(name, err)
	case found.IsFallback:
		name = s.Env.Fallback
	}
	if s.OnView != nil {
		l.view.Fill(&l.entry, found)
		s.OnView(&l.view)
	}
	l.searcher.FitTo(&l.entry, s.Window)
	return l.copyEntry(name, *found), nil
}

// LoadAll returns the entry that each location has for a name, in the order of the search.
func (s Search) LoadAll(name string) (entries []*Entry) {
	l := s.newLoader()
	defer l.release()
	for step := range l.searcher.Steps {
		found := l.searcher.Try(&l.entry, name, step)
		if found.Err == nil && !l.entry.IsGeneric() {
			l.searcher.FitTo(&l.entry, s.Window)
			entries = append(entries, l.copyEntry(name, found))
		}
	}
	return entries
}

// SameFile reports whether two paths lead to one file or directory.
func SameFile(a, b string) bool {
	first, _ := os.Stat(a)
	second, _ := os.Stat(b)
	return first != nil && second != nil && os.SameFile(first, second)
}

// ReadFile returns nil for anything but a regular file, and for one that is too large for a search.
func ReadFile(path string) []byte {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() || info.Size() > search.MaxFile {
		return nil
	}
	data, _ := os.ReadFile(path)
	return data
}
