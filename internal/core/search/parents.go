package search

import (
	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/put"
	"libtermcap/internal/core/wordwise"
	"libtermcap/pkg/tcparse"
)

// This file has the one loop that follows tc= fields. A load uses it, and so does the check of a
// whole file.

// Field says which tc= field is meant. It may stand in a parent of the entry, and so in another
// file.
type Field struct {
	Parent         string // the name in the field
	Location       string // of the record that has the field
	LocationNumber int
	Line           int // where that record starts; 0 stands for no field at all
	Depth          int // of that record; the entry itself has depth 0
}

// Link is a tc= field with the outcome of following it. Its strings and slices last only for the
// call of OnLink.
type Link struct {
	Field
	IsFirst bool // It is the first field that is followed for the entry.

	ParentLocationNumber int             // where the parent was found; 0 for no location on the route
	Record               *tcparse.Record // the parent, if it is text
	Compiled             *entry.Entry    // the parent, if it is terminfo
	Before, Added        []byte          // the entry's text so far, and what the parent has added
	Err                  error
}

// resolve joins a record with all its parents, in s.resolver. After an error, it returns any tc=
// field that led to the error. It uses scratch to read terminfo parents.
func (s *Searcher) resolve(record *tcparse.Record, c *cursor, scratch *entry.Entry) (Field, error) {
	s.children[0], s.hasParents = *c, false
	if err := s.resolver.Start(record); err != nil {
		return Field{}, err
	}
	for s.resolver.Next() {
		link := s.follow(scratch)
		link.IsFirst = !s.hasParents
		s.hasParents = true
		goOn := link.Err == nil
		if s.OnLink != nil {
			goOn = s.OnLink(link)
		}
		if !goOn {
			return link.Field, link.Err
		}
	}
	return Field{}, nil
}

// follow adds the parent that the resolver's current tc= field names.
func (s *Searcher) follow(scratch *entry.Entry) (link Link) {
	link.Parent = s.resolver.Parent()
	link.Depth, link.Line = s.resolver.Child()
	child := &s.children[link.Depth]
	link.LocationNumber = child.number
	link.Before = s.resolver.Text()

	switch location, record, isFound := s.findParent(link.Parent, child, scratch); {
	case !isFound:
		link.Err = s.resolver.NotFound()
	case record != nil:
		link.ParentLocationNumber, link.Record = location.number, record
		if link.Depth < tcparse.MaxDepth {
			s.children[link.Depth+1] = location
		}
		link.Err = s.resolver.Add(record)
	default:
		link.ParentLocationNumber, link.Compiled = location.number, scratch
		link.Err = s.inherit(scratch)
	}

	link.Added = s.resolver.Text()[len(link.Before):]
	link.Location = child.label(&s.parentPath)
	return link
}

// findParent looks in the child's own location, then in the locations after it, and then in those
// before it. A text parent is returned as a record, and a terminfo parent is left in scratch.
func (s *Searcher) findParent(
	name string, child *cursor, scratch *entry.Entry,
) (_ cursor, _ *tcparse.Record, isFound bool) {
	for c, more := *child, true; more; more = s.route.advanceAround(&c, child.number) {
		if c.IsText() {
			text := s.reader.open(&c, &s.parentPath)
			if record := s.reader.find(text, name, &s.resolver); record != nil {
				return c, record, true
			}
		} else if s.loadParent(scratch, name, &c.Location) {
			return c, nil, true
		}
	}
	substitute := s.screenSubstitute(name)
	return cursor{}, nil, substitute != "" && s.loadParent(scratch, substitute, &screenSubstitutes)
}

func (s *Searcher) loadParent(scratch *entry.Entry, name string, p *Location) bool {
	if p.IsPath() && s.MayBeCompiled != nil && !s.MayBeCompiled(name) {
		return false
	}
	_, err := s.loadCompiled(scratch, name, p, &s.parentPath)
	return err == nil
}

func (s *Searcher) inherit(parent *entry.Entry) error {
	if parent.SkipsView {
		parent.DeriveView()
	}
	if s.OnCompiledParent != nil {
		s.OnCompiledParent(parent)
	}
	// The resolver takes the same fields for the same parent. This commented-out field tells apart
	// two that differ only in long extended names, which termcap text cannot hold.
	n := put.Byte(s.inherited[:], 0, '.')
	n = put.Decimal(s.inherited[:], n, int32(wordwise.Hash(parent.Names)), 1)
	n = put.Byte(s.inherited[:], n, ':')
	length, err := parent.Render(s.inherited[n:])
	if err != nil {
		return err
	}
	return s.resolver.Inherit(s.inherited[:n+length])
}
