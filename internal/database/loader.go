package database

import (
	"errors"
	"fmt"
	"sync"
	"sync/atomic"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/search"
	"libtermcap/internal/core/translate"
)

// loader is the memory of one search, and what that search has met.
type loader struct {
	searcher search.Searcher
	entry    entry.Entry
	storage  entry.Storage
	view     translate.View

	skipped []error // what was passed over that the user may want to fix
}

// A loader is large, and a search touches little of it. So the first loader is static, which costs
// only the pages that are touched. Any others that are needed at the same time come from a pool.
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
	l.entry.Storage, l.entry.SkipsView = &l.storage, false
	l.searcher.Env = s.Env
	l.searcher.OnLink = l.view.Inherit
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
	l.skipped = nil
	if l == &firstLoader {
		firstIsTaken.Store(false)
	} else {
		moreLoaders.Put(l)
	}
}

func notFound(name string, cause error) error {
	return fmt.Errorf("terminal %.64q: %w", name, classified{cause, ErrNotFound})
}

func (l *loader) failure(name string, cause error) error {
	err := notFound(name, cause)
	for _, skipped := range l.skipped {
		err = fmt.Errorf("%w; skipped %w", err, skipped)
	}
	return err
}
