// Package convert holds a loaded entry on the heap, and writes it as termcap text.
//
// [Entry] has the termcap view, and terminfo.go adds the terminfo view, which the core has made.
// text.go writes a whole entry, and string_to_classic.go puts one string into the classic notation.
package convert

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/standard"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/terminfo"
	"libtermcap/pkg/tinfo"
)

// Entry is a copy of an entry that a search has loaded. It never changes. Package termcap documents
// its methods.
type Entry struct {
	Name        string   // the name that the entry was loaded by
	Names       []string // Name is among them.
	Description string
	IsText      bool

	Values                              // the termcap view
	order   []key                       // the keys of Values, in the entry's own order
	origins map[string]translate.Origin // of each id, for a text entry

	// Many programs never ask for the terminfo view, so it is indexed at its first use.
	view func() (*terminfo.Entry, Values)
}

// Values holds the capabilities that have a value, by termcap's ids or by terminfo's names.
type Values map[key]any

type key struct {
	id   string
	kind tinfo.Kind
}

// Capability is one fact about a terminal.
type Capability struct {
	ID    string // termcap's id for it
	Name  string // terminfo's name for it; [Entry.Capabilities] gives only the standard names
	Value any    // true, an int or a string
}

// NewEntry copies from the search's memory. view is the terminfo view of a text entry, and name is
// the one that was asked for, if any.
func NewEntry(from *entry.Entry, view *translate.View, name string) *Entry {
	header := terminfo.New(strings.Clone(from.Names))
	e := &Entry{Names: header.Names, Description: header.Description, IsText: from.IsText}
	name = strings.Clone(name) // It may be part of something large.
	if name != "" && !slices.Contains(e.Names, name) {
		e.Names = append(e.Names, name)
	}
	e.Name = cmp.Or(name, e.Names[0])

	for kind, id := range from.All {
		e.order = append(e.order, key{string([]byte{byte(id), byte(id >> 8)}), kind})
	}
	e.Values = make(Values, len(e.order))
	for _, k := range e.order {
		switch k.kind {
		case tinfo.Flag:
			e.Values[k] = true
		case tinfo.Number:
			e.Values[k] = int(from.Number(k.packedID()))
		case tinfo.String:
			e.Values[k] = string(from.String(k.packedID()))
		}
	}
	if !e.IsText {
		compiled := slices.Clone(from.Storage[:from.CompiledSize])
		e.view = sync.OnceValues(func() (*terminfo.Entry, Values) {
			model, _ := terminfo.Decode(compiled) // The search has loaded it, so it is sound.
			return model, e.index(model)
		})
		return e
	}
	model := terminfo.FromView(view)
	e.view = sync.OnceValues(func() (*terminfo.Entry, Values) { return model, e.index(model) })
	e.origins = map[string]translate.Origin{}
	for _, k := range e.order {
		e.origins[k.id] = view.OriginOf(k.packedID())
	}
	return e
}

func (k key) packedID() entry.ID { return entry.MakeID(k.id[0], k.id[1]) }

// Flag reports whether a boolean capability is set.
func (v Values) Flag(id string) bool { return v[key{id, tinfo.Flag}] != nil }

// Num returns a numeric capability, and whether the terminal has it.
func (v Values) Num(id string) (int, bool) {
	number, ok := v[key{id, tinfo.Number}].(int)
	return number, ok
}

// Str returns a string capability, and whether the terminal has it.
func (v Values) Str(id string) (string, bool) {
	text, ok := v[key{id, tinfo.String}].(string)
	return text, ok
}

func (v Values) sortedKeys() []key {
	return slices.SortedFunc(maps.Keys(v), func(a, b key) int {
		return cmp.Or(cmp.Compare(a.kind, b.kind), cmp.Compare(a.id, b.id))
	})
}

// Capabilities returns the flags, the numbers and the strings, each in order of id.
func (e *Entry) Capabilities() (all []Capability) {
	for _, k := range e.sortedKeys() {
		all = append(all, Capability{k.id, standard.NameOf(k.kind, k.id), e.Values[k]})
	}
	return all
}

// Terminal returns what the expansion of the entry's formats depends on.
func (e *Entry) Terminal() *expand.Terminal {
	motion := func(id string) string {
		text, _ := e.Str(id)
		return expand.Motion(text, e.IsText)
	}
	motions := func() (up, left string) { return motion("up"), motion("bc") }
	return &expand.Terminal{IsText: e.IsText, Motions: motions}
}

// WithName returns the entry as if it had been loaded by another name.
func (e *Entry) WithName(name string) *Entry {
	renamed := *e
	renamed.Name = name
	if !slices.Contains(e.Names, name) {
		renamed.Names = append(slices.Clone(e.Names), name)
	}
	return &renamed
}
