package source

import (
	"fmt"
	"iter"
	"slices"

	"libtermcap/internal/terminfo"
	"libtermcap/internal/terminfo/problem"
)

// progress is how far a record has been resolved.
type progress uint8

const (
	atRest progress = iota
	underWay
	failed
)

// resolver follows use= fields. It resolves a record twice at most: in its turn, and as a parent.
type resolver struct {
	*File
	byName    map[string][]*Record
	elsewhere func(name string) *terminfo.Entry
	fetched   map[string]*terminfo.Entry
}

// Resolve yields each entry that can be joined with its parents. A parent is sought anywhere in the
// file, and then with elsewhere, which returns nil if it has none. An entry is never its own
// parent, so one can extend the installed entry of its own name.
func (f *File) Resolve(
	elsewhere func(name string) *terminfo.Entry,
) iter.Seq2[*Record, *terminfo.Entry] {
	return func(yield func(*Record, *terminfo.Entry) bool) {
		r := resolver{f, map[string][]*Record{}, elsewhere, map[string]*terminfo.Entry{}}
		for _, record := range f.Records {
			r.index(record)
		}
		defer func() { problem.Sort(f.Problems) }()
		for _, record := range f.Records {
			whole := r.resolve(record)
			if whole != nil && record.text != "" && !f.options.IsLiteral {
				whole = withLineDrawing(whole) // A child must not inherit this in place of a real map.
			}
			if f.isOverLimit || whole != nil && !yield(record, whole) {
				return
			}
		}
	}
}

// Pick resolves the whole file, and returns the entry of one record, which may be nil.
func (f *File) Pick(
	wanted *Record, elsewhere func(name string) *terminfo.Entry,
) (picked *terminfo.Entry, err error) {
	for record, whole := range f.Resolve(elsewhere) {
		if record == wanted {
			picked = whole
		}
	}
	return picked, f.Err()
}

func (r *resolver) index(record *Record) {
	for i, name := range record.Askable {
		named := r.byName[name]
		if len(named) > 0 && named[len(named)-1] == record {
			continue
		}
		// Many entries may have the same word for their description.
		if len(named) > 0 && i < len(record.Names) && slices.Contains(named[len(named)-1].Names, name) {
			const message = "the entry at line %d has the name %.64s too"
			r.Warn(record, record.Line, message, named[len(named)-1].Line, name)
		}
		r.byName[name] = append(named, record)
	}
}

func (r *resolver) resolve(record *Record) *terminfo.Entry {
	if record.Whole != nil || record.progress != atRest || record.text == "" || r.isOverLimit {
		return record.Whole
	}
	record.progress = underWay
	own := r.Own(record)
	var parents []*terminfo.Entry
	for _, use := range record.Uses {
		if parent := r.findParent(record, use); parent != nil {
			parents = append(parents, parent)
			r.CountInherited(parent, use.Line)
		}
	}
	if len(parents) < len(record.Uses) || r.isOverLimit {
		record.progress = failed
		return nil
	}
	record.progress = atRest
	return Inherit(own, parents)
}

// findParent blames a fault on the entry that has it, and not on each of that entry's children.
func (r *resolver) findParent(child *Record, use Use) *terminfo.Entry {
	for _, parent := range slices.Backward(r.byName[use.Parent]) {
		if parent == child {
			continue
		}
		if parent.progress == underWay {
			r.lack(child, use, "a loop: that entry leads back to this one")
		}
		parent.Whole = r.resolve(parent)
		return parent.Whole
	}
	if _, isSought := r.fetched[use.Parent]; !isSought && !r.isOverLimit {
		r.fetched[use.Parent] = r.elsewhere(use.Parent)
	}
	if r.fetched[use.Parent] == nil {
		r.lack(child, use, "no such entry")
	}
	return r.fetched[use.Parent]
}

func (r *resolver) lack(child *Record, use Use, cause string) {
	message := fmt.Sprintf("use=%.64s: %s", use.Parent, cause)
	r.report(child, problem.Problem{Line: use.Line, Message: message, IsOfParent: true})
}
