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

// Records yields the records of a place that holds text, and then any error.
func (s *Searcher) Records(place Place) iter.Seq2[*tcparse.Record, error] {
	return func(yield func(*tcparse.Record, error) bool) {
		t, scanner := s.reader.open(&cursor{Place: place}, &s.path), &s.reader.scanner
		defer s.reader.close()
		if t.err != nil {
			yield(nil, t.err)
			return
		}
		for s.reader.rewind(t); scanner.Scan(); {
			if !yield(scanner.Record(), nil) {
				return
			}
		}
		if scanner.Err() != nil {
			yield(nil, scanner.Err())
		}
	}
}

// Label names the place for people.
func (p *Place) Label() string { return strings.Clone(p.label(new(sys.Path))) }
