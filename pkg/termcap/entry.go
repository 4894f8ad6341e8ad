package termcap

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"

	"libtermcap/internal/convert/standard"
	"libtermcap/internal/core/entry"
	"libtermcap/pkg/tinfo"
)

// Entry describes a terminal. Most methods know capabilities by their termcap ids, such as "co" and "cm". The methods
// whose names start with Terminfo know them by terminfo's names, such as "cols" and "cup".
type Entry struct {
	origin      Origin
	name        string // the name that the entry was loaded by
	names       []string
	description string
	isText      bool

	values map[key]any // the termcap view
	order  []key       // the keys of values, in the entry's own order

	compiled []byte           // the file, for a terminfo entry
	parents  []terminfoParent // for a text entry
	view     func() *terminfoView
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

// newEntry copies from the search's memory. name is the one that was asked for, if any.
func newEntry(from *entry.Entry, name string, origin Origin, parents []terminfoParent) *Entry {
	names, description := entry.CutDescription(strings.Clone(from.Names))
	e := &Entry{origin: origin, names: strings.Split(names, "|"), description: description, isText: from.IsText, parents: parents}
	name = strings.Clone(name) // It may be part of something large.
	if name != "" && !slices.Contains(e.names, name) {
		e.names = append(e.names, name)
	}
	e.name = cmp.Or(name, e.names[0])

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
	if !e.isText {
		e.compiled = slices.Clone(from.Storage[:from.CompiledSize])
	}
	e.view = sync.OnceValue(e.buildTerminfoView)
	return e
}

func (k key) packedID() entry.ID { return entry.MakeID(k.id[0], k.id[1]) }

// IsText reports whether the entry came from termcap text rather than from terminfo. The strings of a text entry may be
// in the classic notation, and may start with a delay.
func (e *Entry) IsText() bool { return e.isText }

// Origin returns where the entry was found.
func (e *Entry) Origin() Origin { return e.origin }

// Names returns the terminal's names, the one that it was loaded by among them.
// Like the description, they come from a file and may hold control characters.
func (e *Entry) Names() []string { return slices.Clone(e.names) }

// Description returns the terminal's long name, if it has one.
func (e *Entry) Description() string { return e.description }

// Flag reports whether a boolean capability is set.
func (e *Entry) Flag(id string) bool { return e.values[key{id, tinfo.Flag}] != nil }

// Num returns a numeric capability, and whether the terminal has it.
func (e *Entry) Num(id string) (int, bool) {
	number, ok := e.values[key{id, tinfo.Number}].(int)
	return number, ok
}

// Str returns a string capability, and whether the terminal has it. Send it with [Entry.Write], after [Entry.Expand]
// if it takes parameters. [Entry.Put] does all three.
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
