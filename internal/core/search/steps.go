package search

import (
	"libtermcap/internal/core/entry"
	"libtermcap/pkg/tcparse"
)

// This file offers the steps of a search one by one, for callers that list, compare or check
// entries.

// Step is one location on the route of a search.
type Step struct{ cursor }

// Steps yields the locations that the environment names, in order.
func (s *Searcher) Steps(yield func(Step) bool) {
	s.route.plan(&s.Env.Paths)
	for c := (cursor{}); s.route.advance(&c); {
		if !yield(Step{c}) {
			return
		}
	}
}

// Try loads an entry from one location. Its parents may come from any other.
func (s *Searcher) Try(dst *entry.Entry, name string, step Step) Attempt {
	return s.try(dst, name, &step.cursor)
}

// Describe returns an attempt that only names a location.
func (s *Searcher) Describe(step Step) Attempt { return s.attemptAt(&step.cursor) }

// ScanText calls visit for each record of a location that holds termcap text. It follows no tc=
// field.
func (s *Searcher) ScanText(step Step, visit func(*tcparse.Record)) error {
	t := s.reader.open(&step.cursor, &s.parentPath)
	err := t.err
	if err == nil {
		for s.reader.rewind(t); s.reader.scanner.Scan(); {
			visit(s.reader.scanner.Record())
		}
		err = s.reader.scanner.Err()
	}
	s.closeTexts()
	return err
}

// GivenLocationNumber is the number of the text that a [Batch] is about.
const GivenLocationNumber = 1

// Batch resolves any number of the entries in one text, as a search would with that text before
// every other location. The locations stay open and indexed from one entry to the next.
type Batch struct {
	searcher *Searcher
	start    cursor
}

// StartBatch takes over the searcher until [Batch.Close]. The text must not be empty. If it stands
// alone, it is the only location.
func (s *Searcher) StartBatch(text string, standsAlone bool) Batch {
	b := Batch{searcher: s}
	s.route.plan(&s.Env.Paths)
	if standsAlone {
		s.route.length = 0
	}
	s.route.putFirst(text)
	s.route.advance(&b.start)
	return b
}

// Resolve joins the record at a position with its parents, and reads any terminfo parent into
// scratch. The result lasts until the next call.
func (b *Batch) Resolve(at tcparse.Position, scratch *entry.Entry) ([]byte, error) {
	_, err := b.resolve(at, scratch)
	return b.searcher.resolver.Text(), err
}

// Load is [Batch.Resolve] for a caller that wants the entry itself.
func (b *Batch) Load(dst *entry.Entry, at tcparse.Position) Attempt {
	attempt := b.searcher.attemptAt(&b.start)
	attempt.Line = at.Line
	attempt.Field, attempt.Err = b.resolve(at, dst)
	attempt.HasParents = b.searcher.hasParents
	if attempt.Err == nil {
		attempt.Text, attempt.Err = dst.LoadText(b.searcher.resolver.Text())
	}
	return attempt
}

func (b *Batch) resolve(at tcparse.Position, scratch *entry.Entry) (Field, error) {
	s := b.searcher
	s.reader.revisit(s.reader.open(&b.start, &s.parentPath), at)
	return s.resolve(s.reader.scanner.Record(), &b.start, scratch)
}

// Close closes the files that were opened for parents.
func (b *Batch) Close() {
	b.searcher.closeTexts()
	b.searcher.route = route{}
}
