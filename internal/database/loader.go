package database

import (
	"errors"
	"fmt"
	"sync"
	"sync/atomic"

	"libtermcap/internal/convert"
	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/search"
)

// loader is the memory of one search, and what that search has met.
type loader struct {
	searcher search.Searcher
	entry    entry.Entry
	storage  entry.Storage

	skipped []error                          // what was passed over that the user may want to fix
	parents map[int][]convert.TerminfoParent // of each text entry that was tried, by the number of its location
}

// A loader is large, and a search touches little of it. So the first loader is static, which costs only the pages that
// are touched. Any others that are needed at the same time come from a pool.
var (
	firstLoader  loader
	firstIsTaken atomic.Bool
	moreLoaders  = sync.Pool{New: func() any { return new(loader) }}
)

// newLoader returns a loader, which must be released.
func (s Search) newLoader() *loader {
	l := &firstLoader
	wasTaken := firstIsTaken.Swap(true)
	if wasTaken {
		l = moreLoaders.Get().(*loader)
	}
	l.entry.Storage = &l.storage
	l.searcher.Env = s.Env
	l.searcher.OnLink = l.noteParent
	l.searcher.Trace = func(attempt search.Attempt) {
		origin, err := originOf(attempt), attemptError(attempt)
		if errors.Is(err, ErrDamaged) || attempt.Err == search.ErrUnknownSource {
			l.skipped = append(l.skipped, fmt.Errorf("%v: %w", origin, err))
		}
		if s.Trace != nil {
			s.Trace(origin, err)
		}
	}
	return l
}

func (l *loader) release() {
	l.searcher.Env, l.searcher.Trace, l.searcher.OnLink = search.Environment{}, nil, nil
	l.skipped, l.parents = nil, nil
	if l == &firstLoader {
		firstIsTaken.Store(false)
	} else {
		moreLoaders.Put(l)
	}
}

// noteParent keeps each terminfo parent whole, since termcap text cannot hold all that a child inherits from one.
func (l *loader) noteParent(link search.Link) (goOn bool) {
	if link.Err == nil && link.Compiled != nil && len(link.Added) > 0 {
		if l.parents == nil {
			l.parents = map[int][]convert.TerminfoParent{}
		}
		l.parents[link.EntryLocationNumber] = append(l.parents[link.EntryLocationNumber], convert.NewTerminfoParent(link))
	}
	return link.Err == nil
}

func (l *loader) failure(name string, cause error) error {
	err := fmt.Errorf("terminal %.64q: %w", name, classified{cause, ErrNotFound})
	for _, skipped := range l.skipped {
		err = fmt.Errorf("%w; skipped %w", err, skipped)
	}
	return err
}

// copyEntry copies the entry that an attempt has loaded. name is the one that was asked for, if any.
func (l *loader) copyEntry(name string, found search.Attempt) *Entry {
	return &Entry{convert.NewEntry(&l.entry, name, l.parents[found.LocationNumber]), originOf(found)}
}
