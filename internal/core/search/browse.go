package search

import (
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/core/entry"
	"libtermcap/pkg/tcparse"
)

// This file serves the Go API and the tool, and may allocate. The core must not call it.

// Sighting is an entry that a location holds, or a failure to read a location. Its strings last until the next sighting.
type Sighting struct {
	Source   Source
	Location string
	Line     int    // where a text entry starts
	Name     string // what a terminfo entry was found by; empty for text
	Names    string // the entry's own names, with its description
	Err      error
}

// Browse yields the entries of every location, in the order of a search. If only is not empty, it yields just the entries
// of that name. It does not follow tc= fields. It loads each terminfo entry into scratch.
func (s *Searcher) Browse(only string, scratch *entry.Entry) iter.Seq[Sighting] {
	return func(yield func(Sighting) bool) {
		s.route.plan(&s.Env.Paths)
		for c, goOn := (cursor{}), true; goOn && s.route.advance(&c); {
			if c.IsText() {
				goOn = s.browseText(&c, only, yield)
			} else {
				goOn = s.browseCompiled(&c.Location, only, scratch, yield)
			}
		}
	}
}

func (s *Searcher) browseText(c *cursor, only string, yield func(Sighting) bool) (goOn bool) {
	sighting := Sighting{Source: c.Source, Location: c.label(&s.path)}
	t, scanner := s.reader.open(c, &s.parentPath), &s.reader.scanner
	defer s.closeTexts()
	err := t.err
	if err == nil {
		for s.reader.rewind(t); scanner.Scan(); {
			record := scanner.Record()
			sighting.Line, sighting.Names = record.Line, view(record.Names)
			if (only == "" || record.HasName(only)) && !yield(sighting) {
				return false
			}
		}
		err = scanner.Err()
	}
	return err == nil || yield(Sighting{Source: c.Source, Location: sighting.Location, Err: err})
}

func (s *Searcher) browseCompiled(p *Location, only string, scratch *entry.Entry, yield func(Sighting) bool) (goOn bool) {
	names := []string{only}
	if only == "" {
		names = candidates(p, scratch)
	}
	for _, name := range names {
		label, err := s.loadCompiled(scratch, name, p, &s.path)
		if err == nil && !yield(Sighting{Source: p.Source, Location: label, Name: name, Names: scratch.Names}) {
			return false
		}
	}
	return true
}

// candidates returns the names that a terminfo location may have an entry for.
func candidates(p *Location, scratch *entry.Entry) []string {
	switch p.Form {
	case BuiltinEntries:
		return strings.Fields(builtin.Names)
	case EncodedEntry:
		if LoadEncoded(scratch, p.Value) != nil {
			return nil
		}
		names, _ := entry.CutDescription(strings.Clone(scratch.Names))
		return strings.Split(names, "|")
	}
	return filesIn(p.Value + p.Suffix)
}

// filesIn returns the file names in a directory's subdirectories. What cannot be read holds nothing that a search would find.
func filesIn(directory string) (names []string) {
	subdirectories, _ := os.ReadDir(directory)
	for _, subdirectory := range subdirectories {
		files, _ := os.ReadDir(filepath.Join(directory, subdirectory.Name()))
		for _, file := range files {
			names = append(names, file.Name())
		}
	}
	return names
}

// LoadFromText is [Searcher.Load] with some termcap text as the only location, for the entry and for its parents.
func (s *Searcher) LoadFromText(dst *entry.Entry, name, text string) Attempt {
	s.route = route{}
	attempt := s.tryText(dst, name, &cursor{Location: Location{Form: TextEntry, Value: text}})
	s.trace(&attempt)
	return attempt
}

// GivenLocationNumber is the number of the text that an [Ancestry] is about.
const GivenLocationNumber = 1

// Ancestry resolves any number of the entries in one text, as a search would with that text before every other location.
// The locations stay open and indexed from one entry to the next.
type Ancestry struct {
	searcher *Searcher
	start    cursor
	scratch  *entry.Entry
	compiled []string // the file names in all terminfo directories, sorted; nil until a parent is sought there
}

// NewAncestry takes over the searcher until [Ancestry.Close]. The text must not be empty.
func (s *Searcher) NewAncestry(text string) *Ancestry {
	f := &Ancestry{searcher: s, scratch: &entry.Entry{Storage: new(entry.Storage)}}
	s.route.plan(&s.Env.Paths)
	s.route.putFirst(text)
	s.route.advance(&f.start)
	s.MayBeCompiled = f.mayBeCompiled
	return f
}

// mayBeCompiled lists the directories once, since trying each of them for every missing parent would take far longer.
func (f *Ancestry) mayBeCompiled(name string) bool {
	if f.compiled == nil {
		f.compiled = []string{}
		for c := (cursor{}); f.searcher.route.advance(&c); {
			if c.isPath() && !c.IsText() {
				f.compiled = append(f.compiled, filesIn(c.Value+c.Suffix)...)
			}
		}
		slices.Sort(f.compiled)
	}
	_, isListed := slices.BinarySearch(f.compiled, name)
	return isListed
}

// Resolve joins the record at a position with its parents. The result lasts until the next call.
func (f *Ancestry) Resolve(at tcparse.Position) ([]byte, error) {
	s := f.searcher
	s.reader.revisit(s.reader.open(&f.start, &s.parentPath), at)
	_, err := s.resolve(s.reader.scanner.Record(), &f.start, f.scratch)
	return s.resolver.Text(), err
}

// Load reports whether a result of [Ancestry.Resolve] can be made into an entry. It overwrites the text.
func (f *Ancestry) Load(resolved []byte) error {
	_, err := f.scratch.LoadText(resolved)
	return err
}

// Close closes the files that were opened for parents.
func (f *Ancestry) Close() {
	f.searcher.closeTexts()
	f.searcher.route, f.searcher.MayBeCompiled = route{}, nil
}
