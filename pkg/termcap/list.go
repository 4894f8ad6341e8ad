package termcap

import (
	"cmp"
	"maps"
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
func (s Search) List() []Listing {
	s.Trace = nil
	l := s.newLoader()
	found := map[string]Listing{}
	for _, place := range slices.Collect(l.searcher.Places) {
		add := func(name, description string, origin Origin) {
			if _, seen := found[name]; !seen && name != "" {
				found[name] = Listing{name, description, origin}
			}
		}
		if place.IsText() {
			l.listText(place, add)
		} else {
			l.listCompiled(place, add)
		}
	}
	return slices.SortedFunc(maps.Values(found), func(a, b Listing) int { return cmp.Compare(a.Name, b.Name) })
}

type listFunc func(name, description string, origin Origin)

func (l *loader) listText(place search.Place, add listFunc) {
	label := place.Label()
	for record, err := range l.searcher.Records(place) {
		if err != nil {
			break
		}
		names, description := splitNames(string(record.Names))
		if !strings.Contains(description, " ") {
			names = append(names, description) // it can be asked for like any other
		}
		for _, name := range names {
			add(name, description, Origin{string(place.Source), label, record.Line})
		}
	}
}

func (l *loader) listCompiled(place search.Place, add listFunc) {
	for _, name := range l.candidates(place) {
		if l.searcher.LoadFrom(&l.entry, name, place) == nil {
			_, description := splitNames(strings.Clone(l.entry.Names))
			add(name, description, l.last)
		}
	}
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
