package database

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/search"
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
	Origin      Origin

	Values                              // the termcap view
	Order   []Key                       // the keys of Values, in the entry's own order
	Lineage map[string]translate.Origin // for each id of a text entry, the part that gives it

	// Many programs never ask for the terminfo view, so it is made at its first use.
	model  func() *terminfo.Entry
	byName func() Values
}

// Values holds the capabilities that have a value, by termcap's ids or by terminfo's names.
type Values map[Key]any

// Key tells the capabilities apart.
type Key struct {
	ID   string
	Kind tinfo.Kind
}

// Capability is one fact about a terminal.
type Capability struct {
	ID    string // termcap's id for it
	Name  string // terminfo's name for it; [Entry.Capabilities] gives only the standard names
	Value any    // true, an int or a string
}

// copyEntry copies the entry that an attempt has loaded. name is the one that was asked for, if
// any.
func (l *loader) copyEntry(name string, found search.Attempt) *Entry {
	from, header := &l.entry, terminfo.New(strings.Clone(l.entry.Names))
	e := &Entry{Names: header.Names, Description: header.Description, IsText: from.IsText,
		Origin: originOf(found)}
	e = e.WithName(cmp.Or(strings.Clone(name), header.Name)) // The name may be part of something large.

	e.Order = make([]Key, 0, 256) // This is enough for nearly every entry.
	for kind, id := range from.All {
		e.Order = append(e.Order, Key{string([]byte{byte(id), byte(id >> 8)}), kind})
	}
	slices.SortStableFunc(e.Order, func(a, b Key) int { return int(a.Kind - b.Kind) })
	e.Values = make(Values, len(e.Order))
	for _, k := range e.Order {
		switch k.Kind {
		case tinfo.Flag:
			e.Values[k] = true
		case tinfo.Number:
			e.Values[k] = int(from.Number(k.Packed()))
		case tinfo.String:
			e.Values[k] = string(from.String(k.Packed()))
		}
	}

	e.byName = sync.OnceValue(e.index)
	if !e.IsText {
		compiled := slices.Clone(from.Storage[:from.CompiledSize])
		e.model = sync.OnceValue(func() *terminfo.Entry {
			model, _ := terminfo.Decode(compiled) // The search has loaded it, so it is sound.
			return model
		})
		return e
	}
	model := l.copyModel(found)
	e.model, e.Lineage = func() *terminfo.Entry { return model }, map[string]translate.Origin{}
	for _, k := range e.Order {
		e.Lineage[k.ID] = l.view.OriginOf(k.Packed())
	}
	return e
}

// Packed returns an id as the core holds it.
func (k Key) Packed() entry.ID { return entry.MakeID(k.ID[0], k.ID[1]) }

// Flag reports whether a boolean capability is set.
func (v Values) Flag(id string) bool { return v[Key{id, tinfo.Flag}] != nil }

// Num returns a numeric capability, and whether the terminal has it.
func (v Values) Num(id string) (int, bool) {
	number, ok := v[Key{id, tinfo.Number}].(int)
	return number, ok
}

// Str returns a string capability, and whether the terminal has it.
func (v Values) Str(id string) (string, bool) {
	text, ok := v[Key{id, tinfo.String}].(string)
	return text, ok
}

func (v Values) sortedKeys() []Key {
	return slices.SortedFunc(maps.Keys(v), func(a, b Key) int {
		return cmp.Or(cmp.Compare(a.Kind, b.Kind), cmp.Compare(a.ID, b.ID))
	})
}

// Capabilities returns the flags, the numbers and the strings, each in order of id.
func (e *Entry) Capabilities() (all []Capability) {
	for _, k := range e.sortedKeys() {
		all = append(all, Capability{k.ID, standard.NameOf(k.Kind, k.ID), e.Values[k]})
	}
	return all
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

// Substitute returns the terminal whose entry is serving under another name, or "" for a terminal's
// own entry. It also knows a substitute that has been compiled, since that has the other name after
// all of its own.
func (e *Entry) Substitute() string {
	first, last := e.Names[0], e.Names[len(e.Names)-1]
	mayHaveSubstitute := builtin.Has(e.Name) || builtin.ScreenSubstitute(e.Name) != ""
	if e.IsText || !mayHaveSubstitute || first == e.Name || last != e.Name {
		return ""
	}
	isAlias := builtin.Substitute(e.Name) == "" && builtin.AreOne(e.Name, first)
	if isAlias || !builtin.Has(first) {
		return ""
	}
	return first
}
