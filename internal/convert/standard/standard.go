// Package standard is the index of the capabilities that terminfo(5) lists. It allocates, so the core cannot use it.
package standard

import (
	"sync"

	"libtermcap/pkg/tinfo"
)

// Capability is one that has a fixed position in a compiled entry.
type Capability struct {
	Kind tinfo.Kind
	ID   string // termcap's two characters
	Name string // terminfo's name
}

type index struct {
	all    []Capability
	byID   map[string][]Capability
	byName map[string]Capability
}

var theIndex = sync.OnceValue(func() *index {
	x := &index{byID: map[string][]Capability{}, byName: map[string]Capability{}}
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		for i := range tinfo.Count(kind) {
			c := Capability{kind, tinfo.Code(kind, i), tinfo.Name(kind, i)}
			x.all = append(x.all, c)
			x.byID[c.ID] = append(x.byID[c.ID], c)
			x.byName[c.Name] = c
		}
	}
	return x
})

// All returns the capabilities in the order of a compiled entry. The caller must not change the result.
func All() []Capability { return theIndex().all }

// Named returns the capability with a terminfo name.
func Named(name string) (c Capability, found bool) {
	c, found = theIndex().byName[name]
	return c, found
}

// WithID returns the capabilities with a termcap id. A few ids belong to two. The caller must not change the result.
func WithID(id string) []Capability { return theIndex().byID[id] }

// NameOf returns the terminfo name of the capability that answers for an id, or "". Where two capabilities of one
// kind share an id, the later one answers.
func NameOf(kind tinfo.Kind, id string) (name string) {
	for _, c := range WithID(id) {
		if c.Kind == kind {
			name = c.Name
		}
	}
	return name
}
