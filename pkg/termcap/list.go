package termcap

import (
	"iter"
)

// Listing is a name that some location has an entry for. Loading that name can still fail: a text
// entry may have a missing parent, and a generic entry such as "unknown" never loads.
type Listing struct {
	Name        string
	Description string
	Origin      Origin
}

// List returns every name in every location, sorted. A name that is in several locations is listed
// for the first.
func (s Search) List() (all []Listing) {
	for listing, err := range s.All() {
		if err == nil {
			all = append(all, listing)
		}
	}
	return all
}

// All yields an error for each termcap file that it cannot read, and then the listings that
// [Search.List] returns.
func (s Search) All() iter.Seq2[Listing, error] {
	return func(yield func(Listing, error) bool) {
		for listing, err := range s.settings().All() {
			if !yield(Listing{listing.Name, listing.Description, originOf(listing.Origin)}, err) {
				return
			}
		}
	}
}

// Origins returns where each entry for a name is, in the order of the search. The first that loads
// hides the others.
func (s Search) Origins(name string) (all []Origin) {
	for _, origin := range s.settings().Origins(name) {
		all = append(all, originOf(origin))
	}
	return all
}
