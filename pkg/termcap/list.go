package termcap

import (
	"errors"
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"libtermcap/internal/builtin"
	"libtermcap/internal/search"
)

// Listing is a terminal that a search would find.
type Listing struct {
	Name        string
	Description string
	Origin      Origin
}

// List returns every name in every place, sorted. One that is in several places is listed for the first.
// It does not follow tc= fields, so a listed text entry can still fail to load.
func (s Search) List() (all []Listing) {
	for listing, err := range s.All() {
		if err == nil {
			all = append(all, listing)
		}
	}
	return all
}

// All yields an error for each termcap file that it cannot read, and then what [Search.List] returns. It needs far
// less memory than that.
func (s Search) All() iter.Seq2[Listing, error] {
	return func(yield func(Listing, error) bool) {
		var c catalogue
		for _, err := range s.fill(&c) {
			if !yield(Listing{}, err) {
				return
			}
		}
		for listing := range c.sorted {
			if !yield(listing, nil) {
				return
			}
		}
	}
}

func (s Search) fill(c *catalogue) (unreadable []error) {
	s.Trace = nil
	l := s.newLoader()
	defer l.release()
	for _, place := range slices.Collect(l.searcher.Places) {
		if !place.IsText() {
			for _, name := range l.candidates(place) {
				if l.searcher.LoadFrom(&l.entry, name, place) == nil {
					_, description := splitNames(l.entry.Names)
					c.add(name, description, l.last)
				}
			}
			continue
		}
		origin := Origin{Source: string(place.Source), Place: place.Label()}
		for record, err := range l.searcher.Records(place) {
			if err == nil {
				origin.Line = record.Line
				c.addRecord(string(record.Names), origin)
			} else if err = attemptError(&search.Attempt{Err: err}); errors.Is(err, ErrDamaged) {
				unreadable = append(unreadable, fmt.Errorf("%s: %w", origin.Place, err))
			}
		}
	}
	return unreadable
}

// Origins returns where each entry for a name is, in the order of the search. The first that loads hides the others.
func (s Search) Origins(name string) (all []Origin) {
	s.Trace = nil
	l := s.newLoader()
	defer l.release()
	for _, place := range slices.Collect(l.searcher.Places) {
		if !place.IsText() {
			if l.searcher.LoadFrom(&l.entry, name, place) == nil {
				all = append(all, l.last)
			}
			continue
		}
		for record, err := range l.searcher.Records(place) {
			if err == nil && record.HasName(name) {
				all = append(all, Origin{string(place.Source), place.Label(), record.Line})
			}
		}
	}
	return all
}

// candidates returns the names that a terminfo place may have an entry for.
func (l *loader) candidates(place search.Place) (names []string) {
	switch place.Form {
	case search.BuiltinEntries:
		return strings.Fields(builtin.Names)
	case search.EncodedEntry:
		if search.LoadEncoded(&l.entry, place.Value) == nil {
			names, _ = splitNames(strings.Clone(l.entry.Names))
		}
		return names
	}
	// What cannot be read holds no terminal that a search would find.
	folder := place.Label()
	subfolders, _ := os.ReadDir(folder)
	for _, subfolder := range subfolders {
		files, _ := os.ReadDir(filepath.Join(folder, subfolder.Name()))
		for _, file := range files {
			names = append(names, file.Name())
		}
	}
	return names
}
