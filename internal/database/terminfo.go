package database

import (
	"slices"

	"libtermcap/internal/terminfo"
	"libtermcap/pkg/tinfo"
)

// index maps terminfo's names to values. The size and the tabs follow the line.
func (e *Entry) index() Values {
	values := Values{}
	for _, c := range slices.Backward(e.model().Capabilities) { // Of two with one name, the first answers.
		if !c.LacksValue() && !c.IsShadowed() {
			values[Key{c.Name, c.Kind}] = c.Value()
		}
	}
	for name, id := range map[string]string{"cols": "co", "lines": "li"} {
		if size, ok := e.Num(id); ok {
			values[Key{name, tinfo.Number}] = size
		}
	}
	for name, id := range map[string]string{"ht": "ta", "cbt": "bt"} {
		if _, ok := e.Str(id); !ok && !e.IsText {
			delete(values, Key{name, tinfo.String})
		}
	}
	return values
}

// ByName returns the capabilities by terminfo's names, as terminfo programs get them.
func (e *Entry) ByName() Values {
	if e.byName == nil { // Only the zero Entry has none.
		return nil
	}
	return e.byName()
}

// TerminfoCapabilities returns the flags, the numbers and the strings, each in order of terminfo's
// name.
func (e *Entry) TerminfoCapabilities() (all []Capability) {
	for _, k := range e.ByName().sortedKeys() {
		id := terminfo.Capability{Kind: k.Kind, Name: k.ID}.ID()
		all = append(all, Capability{id, k.ID, e.ByName()[k]})
	}
	return all
}

// Stored returns a copy of the entry by terminfo's names, with its cancels and only its own names.
func (e *Entry) Stored() *terminfo.Entry {
	if e.model == nil {
		return new(terminfo.Entry)
	}
	return e.model().Clone()
}

// Terminfo returns a copy of the capabilities that have a value, under all the entry's names.
func (e *Entry) Terminfo() *terminfo.Entry {
	t := e.Stored().Without(terminfo.Capability.LacksValue)
	t.Name, t.Names = e.Name, slices.Clone(e.Names)
	return t
}
