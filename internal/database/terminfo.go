package convert

import (
	"slices"

	"libtermcap/internal/terminfo"
	"libtermcap/pkg/tinfo"
)

// index gives the size of the termcap view, which follows the window.
func (e *Entry) index(model *terminfo.Entry) Values {
	values := Values{}
	for _, c := range slices.Backward(model.Capabilities) { // Of two with one name, the first answers.
		if !c.LacksValue() && !c.IsShadowed() {
			values[key{c.Name, c.Kind}] = c.Value()
		}
	}
	for name, id := range map[string]string{"cols": "co", "lines": "li"} {
		if size, ok := e.Num(id); ok {
			values[key{name, tinfo.Number}] = size
		}
	}
	return values
}

func (e *Entry) terminfo() (*terminfo.Entry, Values) {
	if e.view == nil { // Only the zero Entry has none.
		return new(terminfo.Entry), nil
	}
	return e.view()
}

// ByName returns the capabilities by terminfo's names, as terminfo programs get them.
func (e *Entry) ByName() Values {
	_, values := e.terminfo()
	return values
}

// TerminfoCapabilities returns the flags, the numbers and the strings, each in order of terminfo's
// name.
func (e *Entry) TerminfoCapabilities() (all []Capability) {
	for _, k := range e.ByName().sortedKeys() {
		id := terminfo.Capability{Kind: k.kind, Name: k.id}.ID()
		all = append(all, Capability{id, k.id, e.ByName()[k]})
	}
	return all
}

// Stored returns a copy of the entry by terminfo's names, with its cancels and only its own names.
func (e *Entry) Stored() *terminfo.Entry {
	model, _ := e.terminfo()
	return model.Clone()
}

// Terminfo returns a copy of the capabilities that have a value, under all the entry's names.
func (e *Entry) Terminfo() *terminfo.Entry {
	t := e.Stored().Without(terminfo.Capability.LacksValue)
	t.Name, t.Names = e.Name, slices.Clone(e.Names)
	return t
}
