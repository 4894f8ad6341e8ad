package convert

import (
	"slices"

	"libtermcap/internal/terminfo"
	"libtermcap/pkg/tinfo"
)

// terminfoView is the model with an index. Many programs never ask, so it is built at its first use.
type terminfoView struct {
	terminfo.Entry
	byName map[key]*terminfo.Capability // only those that have a value
}

func indexed(model *terminfo.Entry) *terminfoView {
	view := &terminfoView{*model, map[key]*terminfo.Capability{}}
	// Of two with one name, the first answers.
	for i, c := range slices.Backward(model.Capabilities) {
		if !c.LacksValue() && !c.IsShadowed() {
			view.byName[key{c.Name, c.Kind}] = &model.Capabilities[i]
		}
	}
	return view
}

var emptyView terminfoView

// TerminfoFlag is [Entry.Flag] by terminfo's name, standard or extended, such as "am" or "RGB".
func (e *Entry) TerminfoFlag(name string) bool {
	return e.terminfo().byName[key{name, tinfo.Flag}] != nil
}

// TerminfoNum is [Entry.Num] by terminfo's name, such as "colors".
func (e *Entry) TerminfoNum(name string) (int, bool) {
	if name == "cols" || name == "lines" { // These two follow the window.
		return e.Num(name[:2])
	}
	if c := e.terminfo().byName[key{name, tinfo.Number}]; c != nil {
		return int(c.Number), true
	}
	return 0, false
}

// TerminfoStr is [Entry.Str] by terminfo's name, as terminfo programs get the string.
func (e *Entry) TerminfoStr(name string) (string, bool) {
	if c := e.terminfo().byName[key{name, tinfo.String}]; c != nil {
		return c.Text, true
	}
	return "", false
}

// TerminfoCapabilities returns the flags, the numbers and the strings, each in order of terminfo's
// name.
func (e *Entry) TerminfoCapabilities() []Capability {
	values := map[key]any{}
	for k, c := range e.terminfo().byName {
		values[k] = c.Value()
	}
	for _, name := range []string{"cols", "lines"} {
		if size, ok := e.TerminfoNum(name); ok {
			values[key{name, tinfo.Number}] = size
		}
	}

	var all []Capability
	for _, k := range sortedKeys(values) {
		id := terminfo.Capability{Kind: k.kind, Name: k.id}.ID()
		all = append(all, Capability{id, k.id, values[k]})
	}
	return all
}

func (e *Entry) terminfo() *terminfoView {
	if e.view == nil { // Only the zero Entry has none.
		return &emptyView
	}
	return e.view()
}

// Stored returns a copy of the entry by terminfo's names, with its cancels and only its own names.
func (e *Entry) Stored() *terminfo.Entry { return e.terminfo().Clone() }

// Terminfo returns a copy of the capabilities that have a value, under all the entry's names.
func (e *Entry) Terminfo() *terminfo.Entry {
	t := e.terminfo().Without(terminfo.Capability.LacksValue)
	t.Name, t.Names = e.Name, slices.Clone(e.Names)
	return t
}
