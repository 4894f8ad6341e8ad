package termcap

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"strings"
	"sync"
	"sync/atomic"

	"libtermcap/internal/entry"
	"libtermcap/internal/search"
	"libtermcap/internal/sys"
	"libtermcap/pkg/tinfo"
)

// Origin is a place where an entry was found or sought.
type Origin struct {
	Source string // "env", "terminfo", "termcap" or "builtin"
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

// Search holds the settings for finding entries. With the zero value it goes exactly as the C function tgetent does.
type Search struct {
	// Getenv stands in for [os.Getenv].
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
	if name = cmp.Or(name, s.getenv("TERM")); name == "" {
		return nil, classified{errors.New("no terminal name: TERM is not set"), ErrNotFound}
	}
	l := s.newLoader()
	defer l.release()
	if err := l.searcher.Load(&l.entry, name); err != nil {
		return nil, l.failure(name, err)
	}
	var terminal sys.Terminal
	if !s.IgnoreWindow {
		terminal = sys.FindTerminal()
	}
	l.searcher.SetSize(&l.entry, terminal)
	return newEntry(&l.entry, name, l.last), nil
}

// Parse reads an entry from data alone, whatever the environment holds. The data is either a compiled terminfo entry,
// for which name is not used, or termcap text that has the entry for name and all its tc= parents.
func Parse(data []byte, name string) (*Entry, error) {
	l := Search{Getenv: func(string) string { return "" }}.newLoader()
	defer l.release()
	switch err := l.entry.LoadTerminfo(copy(l.entry.Compiled(), data)); {
	case err == nil:
		l.entry.SetDefaultSize()
		return newEntry(&l.entry, "", Origin{}), nil
	case err != tinfo.ErrNotTerminfo:
		return nil, classified{err, ErrDamaged}
	}
	if l.searcher.LoadFrom(&l.entry, name, search.Place{Form: search.TextEntry, Value: string(data)}) != nil {
		return nil, l.failure(name, ErrNotFound)
	}
	return newEntry(&l.entry, name, l.last), nil
}

// loader is the memory of one search, and what it has met.
type loader struct {
	searcher search.Searcher
	entry    entry.Entry
	storage  entry.Storage
	last     Origin
	damage   []error
}

// A loader is large, and a search touches little of it. So the first is static, which costs only the pages that are
// touched, and any that are needed at the same time are reused.
var (
	firstLoader  loader
	firstIsTaken atomic.Bool
	moreLoaders  = sync.Pool{New: func() any { return new(loader) }}
)

func (l *loader) release() {
	l.searcher.Env, l.searcher.Trace, l.last, l.damage = search.Environment{}, nil, Origin{}, nil
	if l == &firstLoader {
		firstIsTaken.Store(false)
	} else {
		moreLoaders.Put(l)
	}
}

// newLoader returns a loader, which must be released.
func (s Search) newLoader() *loader {
	l := &firstLoader
	if firstIsTaken.Swap(true) {
		l = moreLoaders.Get().(*loader)
	}
	l.entry.Storage = &l.storage
	l.searcher.Env = search.Environment{Lines: s.getenv("LINES"), Columns: s.getenv("COLUMNS")}
	if s.Getenv != nil || !sys.IsSecure() {
		l.searcher.Env.Paths = search.Paths{
			Sources:      s.getenv("TERMCAP_SOURCES"),
			Termcap:      s.getenv("TERMCAP"),
			Termpath:     s.getenv("TERMPATH"),
			Terminfo:     s.getenv("TERMINFO"),
			TerminfoDirs: s.getenv("TERMINFO_DIRS"),
			Home:         s.getenv("HOME"),
		}
	}
	l.searcher.Trace = func(a *search.Attempt) {
		l.last = Origin{string(a.Source), strings.Clone(a.Place), a.Line}
		err := attemptError(a)
		if errors.Is(err, ErrDamaged) {
			l.damage = append(l.damage, fmt.Errorf("%v: %w", l.last, err))
		}
		if s.Trace != nil {
			s.Trace(l.last, err)
		}
	}
	return l
}

func (l *loader) failure(name string, cause error) error {
	err := fmt.Errorf("terminal %.64q: %w", name, classified{cause, ErrNotFound})
	for _, damage := range l.damage {
		err = fmt.Errorf("%w; skipped %w", err, damage)
	}
	return err
}

func (s Search) getenv(name string) string {
	if s.Getenv != nil {
		return s.Getenv(name)
	}
	return os.Getenv(name)
}
