package termcap

import (
	"errors"
	"fmt"
	"iter"
	"strings"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/search"
)

// Listing is a name that some place has an entry for. Loading that name can still fail: a text entry may have a
// missing parent, and a generic entry such as "unknown" never loads.
type Listing struct {
	Name        string
	Description string
	Origin      Origin
}

// List returns every name in every place, sorted. A name that is in several places is listed for the first.
func (s Search) List() (all []Listing) {
	for listing, err := range s.All() {
		if err == nil {
			all = append(all, listing)
		}
	}
	return all
}

// All yields an error for each termcap file that it cannot read, and then the listings that [Search.List] returns.
// It needs far less memory than List does.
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
	for origin, seen := range s.browse("") {
		if seen.Err != nil {
			if err := attemptError(search.Attempt{Err: seen.Err}); errors.Is(err, ErrDamaged) {
				unreadable = append(unreadable, fmt.Errorf("%s: %w", origin.Place, err))
			}
			continue
		}
		names := seen.Name
		if origin.Line > 0 {
			names = entry.AskableNames(seen.Names)
		}
		_, description := entry.CutDescription(seen.Names)
		c.add(names, description, origin)
	}
	return unreadable
}

// Origins returns where each entry for a name is, in the order of the search. The first that loads hides the others.
func (s Search) Origins(name string) (all []Origin) {
	if name == "" {
		return nil
	}
	for origin, seen := range s.browse(name) {
		if seen.Err == nil {
			all = append(all, origin)
		}
	}
	return all
}

// browse is [search.Searcher.Browse], with an origin that outlasts each sighting.
func (s Search) browse(only string) iter.Seq2[Origin, search.Sighting] {
	return func(yield func(Origin, search.Sighting) bool) {
		l := s.newLoader()
		defer l.release()
		var place string
		for seen := range l.searcher.Browse(only, &l.entry) {
			if seen.Location != place { // One copy serves all the entries of a file.
				place = strings.Clone(seen.Location)
			}
			if !yield(Origin{string(seen.Source), place, seen.Line}, seen) {
				return
			}
		}
	}
}
