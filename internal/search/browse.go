package search

import (
	"iter"
	"strings"

	"libtermcap/internal/entry"
	"libtermcap/internal/sys"
	"libtermcap/pkg/tcparse"
)

// This file serves the Go API alone, and may allocate.

// Places yields the places that [Searcher.Load] tries, in order.
func (s *Searcher) Places(yield func(Place) bool) {
	s.route.plan(&s.Env.Paths)
	for c := (cursor{}); s.route.advance(&c) && yield(c.Place); {
	}
}

// LoadFrom is [Searcher.Load] with only one place to look, for the entry and for its parents.
func (s *Searcher) LoadFrom(dst *entry.Entry, name string, place Place) error {
	s.route = route{}
	return s.report(s.loadAt(dst, name, &cursor{Place: place}))
}

// Records yields the records of a place that holds text, and nothing if it cannot be read.
func (s *Searcher) Records(place Place) iter.Seq[*tcparse.Record] {
	return func(yield func(*tcparse.Record) bool) {
		c := &cursor{Place: place}
		if s.openText(c) != nil {
			return
		}
		defer s.closeText(c)
		for s.scanner.Scan() && yield(s.scanner.Record()) {
		}
	}
}

// Label names the place for people.
func (p *Place) Label() string { return strings.Clone(p.label(new(sys.Path))) }
