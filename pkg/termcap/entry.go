package termcap

import (
	"cmp"
	"slices"
	"strings"

	"libtermcap/internal/convert"
	"libtermcap/internal/entry"
	"libtermcap/pkg/tinfo"
)

// Entry describes a terminal. Capabilities are known by their termcap ids, such as "co" and "cm".
type Entry struct {
	origin      Origin
	name        string // that it was loaded by
	names       []string
	description string
	isText      bool
	values      map[key]any
	order       []key
	compiled    []byte // unless it is text
}

type key struct {
	id   string
	kind tinfo.Kind
}

// Capability is one fact about a terminal.
type Capability struct {
	ID    string
	Name  string // terminfo's name for it, if it is a standard one
	Value any    // true, an int or a string
}

// newEntry copies from the search's memory. name is the one that was asked for, if any.
func newEntry(from *entry.Entry, name string, origin Origin) *Entry {
	e := &Entry{origin: origin, isText: from.IsText}
	e.names, e.description = splitNames(strings.Clone(from.Names))
	if name != "" && !slices.Contains(e.names, name) {
		e.names = append(e.names, name)
	}
	e.name = cmp.Or(name, e.names[0])
	for kind, id := range from.All {
		e.order = append(e.order, key{string([]byte{byte(id), byte(id >> 8)}), kind})
	}
	e.values = make(map[key]any, len(e.order))
	for _, k := range e.order {
		kind, id := k.kind, entry.MakeID(k.id[0], k.id[1])
		switch kind {
		case tinfo.Flag:
			e.values[k] = true
		case tinfo.Number:
			e.values[k] = int(from.Number(id))
		case tinfo.String:
			e.values[k] = string(from.String(id))
		}
	}
	if !e.isText {
		e.compiled = slices.Clone(from.Storage[:from.CompiledSize])
	}
	return e
}

// splitNames takes the last of several names for a description.
func splitNames(field string) (names []string, description string) {
	names = strings.Split(field, "|")
	if last := len(names) - 1; last > 0 {
		return names[:last], names[last]
	}
	return names, ""
}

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
// if it takes parameters.
func (e *Entry) Str(id string) (string, bool) {
	text, ok := e.values[key{id, tinfo.String}].(string)
	return text, ok
}

// Capabilities returns the flags, the numbers and the strings, each in order of id.
func (e *Entry) Capabilities() []Capability {
	keys := slices.SortedFunc(slices.Values(e.order), func(a, b key) int {
		return cmp.Or(cmp.Compare(a.kind, b.kind), cmp.Compare(a.id, b.id))
	})
	all := make([]Capability, len(keys))
	for i, k := range keys {
		all[i] = Capability{k.id, convert.TerminfoName(k.kind, k.id), e.values[k]}
	}
	return all
}
