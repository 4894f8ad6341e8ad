package database

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"libtermcap/internal/core/search"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/terminfo/source"
)

// This file joins the search to the model of an entry, for terminfo source and the commands that
// read and write it.

// Stored finds the first entry for a name, as it is stored: with its cancels, its own size and its
// own names. A generic entry is found too.
func (s Search) Stored(name string) (*terminfo.Entry, Origin, error) {
	l := s.newLoader()
	defer l.release()
	l.entry.SkipsView = true
	found, err := l.searcher.Load(&l.entry, name)
	if err != nil {
		return nil, Origin{}, l.failure(name, err)
	}
	stored, origin := l.copyModel(*found), originOf(*found)
	// A substitute must keep the name that it serves for, when it is compiled on another host.
	if origin.Directory() == "" && !slices.Contains(stored.Names, name) {
		stored.Names = append(stored.Names, name)
	}
	stored.Name = name
	return stored, origin, nil
}

// StoredIn is [Search.Stored] with a terminfo directory as the only location.
func StoredIn(directory, name string) (*terminfo.Entry, Origin, error) {
	only := Search{}.Only(search.FromTerminfo)
	only.Env.Terminfo = directory
	l := only.newLoader()
	defer l.release()
	l.entry.SkipsView = true
	var found search.Attempt
	for step := range l.searcher.Steps {
		found = l.searcher.Try(&l.entry, name, step)
		break
	}
	l.searcher.Trace(found)
	if found.Err != nil {
		return nil, Origin{}, l.failure(name, ErrNotFound)
	}
	return l.copyModel(found), originOf(found), nil
}

func (l *loader) copyModel(found search.Attempt) *terminfo.Entry {
	l.view.Fill(&l.entry, &found)
	return terminfo.FromView(&l.view)
}

// Parent returns the stored entry for a use= field, or nil. It suits [source.File.Resolve].
func (s Search) Parent(name string) *terminfo.Entry {
	if s.standsAlone {
		return nil
	}
	stored, _, _ := s.Stored(name)
	return stored
}

// FromModel returns what a search would give for an entry once it was compiled.
func (s Search) FromModel(model *terminfo.Entry) (*Entry, error) {
	compiled, err := model.Compile()
	if err != nil {
		return nil, classified{err, ErrDamaged}
	}
	entry, err := s.loadCompiled(compiled)
	if err == nil {
		entry.model = func() *terminfo.Entry { return model } // This spares decoding it again.
	}
	return entry, err
}

// loadCompiled loads a compiled entry. Only for [Parse] does a missing size become the usual one,
// since every other caller writes the entry out again, and must add nothing to it.
func (s Search) loadCompiled(compiled []byte) (*Entry, error) {
	l := s.newLoader()
	defer l.release()
	if err := l.entry.LoadTerminfo(copy(l.entry.Compiled(), compiled)); err != nil {
		return nil, classified{err, ErrDamaged}
	}
	if s.standsAlone {
		l.entry.SetDefaultSize()
	}
	return l.copyEntry("", search.Attempt{}), nil
}

// convertText adds each entry of termcap text to a file, as a record that is resolved already.
func (s Search) convertText(in Input, file *source.File, isLiteral bool) {
	if in.Content == "" {
		return
	}
	l := s.newLoader()
	defer l.release()
	batch := l.searcher.StartBatch(in.Content, false)
	defer batch.Close()
	l.view.IsLiteral = isLiteral
	defer func() { l.view.IsLiteral = false }()
	var uses []source.Use
	l.searcher.OnLink = func(link search.Link) bool {
		if link.Depth == 0 {
			uses = append(uses, source.Use{Parent: strings.Clone(link.Parent), Line: link.Line})
		}
		return l.view.Inherit(link)
	}

	for text := range in.textRecords {
		if IsStray(text) {
			file.Fail(nil, text.Line, StrayText)
			continue
		}
		uses = nil
		found := batch.Load(&l.entry, text.Position)
		record := source.NewRecord(string(text.Names), text.Line)
		record.Uses = uses
		if found.Err != nil {
			file.Fail(record, text.Line, "%v", attemptError(found))
		} else {
			record.Whole = l.copyModel(found)
			file.CountInherited(record.Whole, text.Line)
		}
		if !file.Add(record) {
			return
		}
	}
}

// Unresolved yields each entry of a file without what it inherits. For termcap text,
// that is whatever the entry's parents do not give it.
func (s Search) Unresolved(file *source.File) iter.Seq2[*source.Record, *terminfo.Entry] {
	first := map[string]*terminfo.Entry{} // In termcap text, the first entry of a name counts.
	for _, record := range slices.Backward(file.Records) {
		for _, name := range record.Askable {
			first[name] = record.Whole
		}
	}
	own := func(record *source.Record) *terminfo.Entry {
		if record.Whole == nil {
			return file.Own(record)
		}
		var parents []*terminfo.Entry
		for _, use := range record.Uses {
			if first[use.Parent] == nil {
				first[use.Parent] = s.Parent(use.Parent)
			}
			parents = append(parents, cmp.Or(first[use.Parent], record.Whole))
		}
		// A tc= field may mean a later entry of the same name, which use= cannot say. Such an entry
		// is given whole, as is one whose parent is not found again.
		if slices.Contains(parents, record.Whole) {
			record.Uses, parents = nil, nil
		}
		return source.Difference(record.Whole, parents)
	}
	return func(yield func(*source.Record, *terminfo.Entry) bool) {
		for _, record := range file.Records {
			if !yield(record, own(record)) {
				return
			}
		}
	}
}
