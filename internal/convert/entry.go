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

	values map[key]any // the termcap view
	order  []key       // the keys of values, in the entry's own order

	origins []translate.Origin // of each key in order, for a text entry
	view    func() *terminfoView
}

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
	e.values = make(map[key]any, len(e.order))
	for _, k := range e.order {
		switch k.kind {
		case tinfo.Flag:
			e.values[k] = true
		case tinfo.Number:
			e.values[k] = int(from.Number(k.packedID()))
		case tinfo.String:
			e.values[k] = string(from.String(k.packedID()))
		}
	}
	if !e.IsText {
		compiled := slices.Clone(from.Storage[:from.CompiledSize])
		e.view = sync.OnceValue(func() *terminfoView {
			model, _ := terminfo.Decode(compiled) // The search has loaded it, so it is sound.
			return indexed(model)
		})
		return e
	}
	model := terminfo.FromView(view)
	e.view = sync.OnceValue(func() *terminfoView { return indexed(model) })
	for _, k := range e.order {
		e.origins = append(e.origins, view.OriginOf(k.packedID()))
	}
	return e
}

// idsFrom returns the ids that a text entry has from one part of it.
func (e *Entry) idsFrom(origin translate.Origin) map[string]bool {
	ids := map[string]bool{}
	for i, own := range e.origins {
		ids[e.order[i].id] = own == origin
	}
	return ids
}

func (k key) packedID() entry.ID { return entry.MakeID(k.id[0], k.id[1]) }

// Flag reports whether a boolean capability is set.
func (e *Entry) Flag(id string) bool { return e.values[key{id, tinfo.Flag}] != nil }

// Num returns a numeric capability, and whether the terminal has it.
func (e *Entry) Num(id string) (int, bool) {
	number, ok := e.values[key{id, tinfo.Number}].(int)
	return number, ok
}

// Str returns a string capability, and whether the terminal has it.
func (e *Entry) Str(id string) (string, bool) {
	text, ok := e.values[key{id, tinfo.String}].(string)
	return text, ok
}

// Capabilities returns the flags, the numbers and the strings, each in order of id.
func (e *Entry) Capabilities() []Capability {
	all := make([]Capability, len(e.order))
	for i, k := range sortedKeys(e.values) {
		all[i] = Capability{k.id, standard.NameOf(k.kind, k.id), e.values[k]}
	}
	return all
}

func sortedKeys(values map[key]any) []key {
	return slices.SortedFunc(maps.Keys(values), func(a, b key) int {
		return cmp.Or(cmp.Compare(a.kind, b.kind), cmp.Compare(a.id, b.id))
	})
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
