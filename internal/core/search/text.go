package search

import (
	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/put"
	"libtermcap/internal/core/syntax"
	"libtermcap/internal/core/sys"
	"libtermcap/pkg/tcparse"
)

// tryText loads an entry from a location that holds termcap text.
func (s *Searcher) tryText(dst *entry.Entry, name string, c *cursor) Attempt {
	attempt := s.attemptAt(c)
	// Few homes have a termcap file, and this one call leaves the reader's pages untouched.
	if c.Suffix != "" && s.path.IsMissing() {
		attempt.Err = sys.ErrMissing
		return attempt
	}

	record, err := s.findRecord(name, c)
	if err == nil {
		attempt.Line = record.Line
		attempt.Field, err = s.resolve(record, c, dst)
		attempt.HasParents = s.hasParents
	}
	s.closeTexts()
	if err == nil {
		attempt.Text, err = dst.LoadText(s.resolver.Text())
	}
	attempt.Err = err
	return attempt
}

func (s *Searcher) attemptAt(c *cursor) Attempt {
	return Attempt{Source: c.Source, Form: c.Form, Location: c.label(&s.path),
		LocationNumber: c.number}
}

// findRecord returns the first record of a name, or else the reason why the location has none.
func (s *Searcher) findRecord(name string, c *cursor) (*tcparse.Record, error) {
	t := s.reader.open(c, &s.parentPath)
	if t.err != nil {
		return nil, t.err
	}
	if record := s.reader.find(t, name, nil); record != nil {
		return record, nil
	}
	switch scanner := &s.reader.scanner; {
	case scanner.Err() != nil:
		return nil, scanner.Err()
	case scanner.LooksBinary():
		return nil, ErrBinary
	case s.Trace != nil && s.holdsSource(t): // Only a trace shows the reason for a miss.
		return nil, ErrTerminfoSource
	}
	return nil, ErrNoEntry
}

// closeTexts also drops every reference to the texts, which may be large ones that the Go API was
// given.
func (s *Searcher) closeTexts() {
	s.reader.close()
	s.children = [len(s.children)]cursor{} // The built-in clear would call the runtime.
}

// holdsSource reports whether a location has terminfo source. It reads the start again, into memory
// that only a parent needs.
func (s *Searcher) holdsSource(t *text) bool {
	n, _ := t.content().ReadAt(s.inherited[:], 0)
	return syntax.IsSource(put.View(s.inherited[:n]))
}
