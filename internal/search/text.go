package search

import (
	"io"

	"libtermcap/internal/entry"
	"libtermcap/internal/sys"
	"libtermcap/pkg/tcparse"
)

// loadText tries a place that holds termcap text.
func (s *Searcher) loadText(dst *entry.Entry, name string, c *cursor) error {
	record, err := s.findEntry(name, c)
	if err != nil {
		return err
	}
	s.attempt.Line = record.Line
	if err := s.resolver.Start(record); err != nil {
		return err
	}
	s.children[0] = *c
	err = s.addParents(dst)
	s.releaseIndexes()
	if err == nil {
		s.Resolved, err = dst.LoadText(s.resolver.Text())
	}
	return err
}

// addParents follows every tc= field. It uses scratch to read terminfo parents.
func (s *Searcher) addParents(scratch *entry.Entry) error {
	for s.resolver.Next() {
		depth, line := s.resolver.Child()
		if err := s.addParent(scratch, depth); err != nil {
			s.attempt.Parent = s.resolver.Parent()
			s.attempt.ChildFile, s.attempt.ChildLine = s.children[depth].label(&s.childPath), line
			return err
		}
	}
	return nil
}

// addParent looks in the child's own place, then in those after it.
func (s *Searcher) addParent(scratch *entry.Entry, childDepth int) error {
	for c, more := s.children[childDepth], true; more; more = s.route.advance(&c) {
		if c.IsText() {
			if record := s.findParent(&c); record != nil {
				if childDepth < tcparse.MaxDepth {
					s.children[childDepth+1] = c
				}
				return s.resolver.Add(record)
			}
		} else if s.loadCompiled(scratch, s.resolver.Parent(), &c.Place) == nil {
			n, err := scratch.Render(s.inherited[:])
			if err != nil {
				return err
			}
			return s.resolver.Inherit(s.inherited[:n])
		}
	}
	return s.resolver.NotFound()
}

func (s *Searcher) findEntry(name string, c *cursor) (*tcparse.Record, error) {
	if err := s.openText(c); err != nil {
		return nil, err
	}
	found := s.memo.find(&s.scanner, name)
	s.closeText(c)
	switch {
	case found:
		return s.scanner.Record(), nil
	case s.scanner.Err() != nil:
		return nil, s.scanner.Err()
	case s.scanner.LooksBinary():
		return nil, ErrBinary
	}
	return nil, ErrNoEntry
}

func (s *Searcher) findParent(c *cursor) *tcparse.Record {
	if s.openText(c) != nil {
		return nil
	}
	var found bool
	if index := s.indexFor(c); index != nil {
		found = index.find(&s.scanner, &s.resolver)
	} else if c.number == s.children[0].number {
		found = s.memo.findParent(&s.scanner, &s.resolver)
	} else {
		found = scanForParent(&s.scanner, &s.resolver)
	}
	s.closeText(c)
	if !found {
		return nil
	}
	return s.scanner.Record()
}

// openText points the scanner at a place. A file is read rather than mapped, because a mapped file that someone
// truncates kills the process that is reading it.
func (s *Searcher) openText(c *cursor) error {
	if c.Form == TextEntry {
		s.inline.text = c.Value
		s.scanner.Reset(&s.inline, c.number)
		return nil
	}
	s.path.Set(c.Value, c.Suffix)
	if err := OpenText(&s.file, &s.path); err != nil {
		return err
	}
	s.scanner.Reset(&s.file, c.number)
	return nil
}

func (s *Searcher) closeText(c *cursor) {
	if c.Form == TextFile {
		s.file.Close()
	}
}

// OpenText opens a termcap file, unless it is of a kind or size that a search refuses.
func OpenText(file *sys.File, path *sys.Path) error {
	if err := file.Open(path); err != nil {
		return err
	}
	size, err := file.Measure()
	if err == nil && size > MaxFile {
		err = ErrFileTooLarge
	}
	if err != nil {
		file.Close()
	}
	return err
}

// memory is text that is read like a file. A strings.Reader would allocate its errors.
type memory struct{ text string }

func (m *memory) ReadAt(dst []byte, offset int64) (int, error) {
	n := copy(dst, m.text[min(offset, int64(len(m.text))):])
	if n < len(dst) {
		return n, io.EOF
	}
	return n, nil
}
