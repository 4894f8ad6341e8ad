package search

import (
	"libtermcap/internal/entry"
	"libtermcap/internal/sys"
	"libtermcap/pkg/tcparse"
)

// loadText tries a place that holds termcap text.
func (s *Searcher) loadText(dst *entry.Entry, name string, c *cursor) error {
	// Few homes have the file, and this leaves the reader's pages untouched.
	if c.Suffix != "" {
		if c.label(&s.path); s.path.IsMissing() {
			return sys.ErrMissing
		}
	}
	err := s.resolve(dst, name, c)
	s.reader.close()
	if err == nil {
		s.Resolved, err = dst.LoadText(s.resolver.Text())
	}
	return err
}

// resolve finds an entry and follows every tc= field. It uses scratch to read terminfo parents.
func (s *Searcher) resolve(scratch *entry.Entry, name string, c *cursor) error {
	t := s.reader.open(c, &s.path)
	record := s.reader.find(t, name, nil)
	switch {
	case t.err != nil:
		return t.err
	case record != nil:
	case s.reader.scanner.Err() != nil:
		return s.reader.scanner.Err()
	case s.reader.scanner.LooksBinary():
		return ErrBinary
	default:
		return ErrNoEntry
	}
	s.attempt.Line, s.children[0] = record.Line, *c
	err := s.resolver.Start(record)
	for err == nil && s.resolver.Next() {
		depth, line := s.resolver.Child()
		if err = s.addParent(scratch, depth); err != nil {
			s.attempt.Parent = s.resolver.Parent()
			s.attempt.ChildFile, s.attempt.ChildLine = s.children[depth].label(&s.childPath), line
		}
	}
	return err
}

// addParent looks in the child's own place, then in those after it, and then in those before.
func (s *Searcher) addParent(scratch *entry.Entry, childDepth int) error {
	name, child := s.resolver.Parent(), &s.children[childDepth]
	for c, more := *child, true; more; more = s.route.advanceAround(&c, child.number) {
		if !c.IsText() {
			if s.loadCompiled(scratch, name, &c.Place) == nil {
				return s.inherit(scratch)
			}
		} else if record := s.reader.find(s.reader.open(&c, &s.path), name, &s.resolver); record != nil {
			if childDepth < tcparse.MaxDepth {
				s.children[childDepth+1] = c
			}
			return s.resolver.Add(record)
		}
	}
	if standIn := s.standIn(name); standIn != "" && s.loadCompiled(scratch, standIn, &Place{Form: BuiltinEntries}) == nil {
		return s.inherit(scratch)
	}
	return s.resolver.NotFound()
}

func (s *Searcher) inherit(parent *entry.Entry) error {
	n, err := parent.Render(s.inherited[:])
	if err != nil {
		return err
	}
	return s.resolver.Inherit(s.inherited[:n])
}
