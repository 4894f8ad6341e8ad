package convert

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"libtermcap/internal/convert/standard"
	"libtermcap/internal/core/translate"
	"libtermcap/pkg/tinfo"
)

// terminfoView is an entry as terminfo programs see it. Many programs never ask, so it is built at its first use.
type terminfoView struct {
	all    []tinfo.Capability // the standard capabilities, and then the extended ones
	byName map[key]*tinfo.Capability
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

// TerminfoCapabilities returns the flags, the numbers and the strings, each in order of terminfo's name.
func (e *Entry) TerminfoCapabilities() []Capability {
	values := map[key]any{}
	for k, c := range e.terminfo().byName {
		values[k] = [...]any{tinfo.Flag: true, tinfo.Number: int(c.Number), tinfo.String: c.Text}[c.Kind]
	}
	for _, name := range []string{"cols", "lines"} {
		if size, ok := e.TerminfoNum(name); ok {
			values[key{name, tinfo.Number}] = size
		}
	}

	var all []Capability
	for _, k := range sortedKeys(values) {
		c := Capability{Name: k.id, Value: values[k]}
		if s, isStandard := standard.Named(c.Name); isStandard && s.Kind == k.kind {
			c.ID = s.ID
		} else if len(c.Name) == 2 {
			c.ID = c.Name
		}
		all = append(all, c)
	}
	return all
}

func (e *Entry) terminfo() *terminfoView {
	if e.view == nil { // Only the zero Entry has none.
		return &emptyView
	}
	return e.view()
}

func (e *Entry) buildTerminfoView() *terminfoView {
	view := &terminfoView{byName: map[key]*tinfo.Capability{}}
	if e.IsText {
		view.all = e.convertToTerminfo()
	} else {
		view.all = decodeAll(e.compiled)
	}
	for i, c := range slices.Backward(view.all) { // Of two with one name, the first answers.
		view.byName[key{c.Name, c.Kind}] = &view.all[i]
	}
	return view
}

// convertToTerminfo converts what a text entry has from text, and takes the rest from its terminfo parents.
func (e *Entry) convertToTerminfo() (all []tinfo.Capability) {
	inherited, isInherited := e.lineage.fromTerminfo()
	isPresent := map[key]bool{}
	for _, k := range e.order {
		if c, ok := e.convertField(k); ok && !isInherited[k.id] {
			all = append(all, c)
			isPresent[key{c.Name, c.Kind}] = true
		}
	}
	for _, c := range inherited {
		if !isPresent[key{c.Name, c.Kind}] {
			all = append(all, c)
			isPresent[key{c.Name, c.Kind}] = true
		}
	}
	slices.SortStableFunc(all, func(a, b tinfo.Capability) int { return cmp.Compare(rank(a), rank(b)) })
	return all
}

// rank puts the standard capabilities first.
func rank(c tinfo.Capability) int {
	if c.Extended {
		return 1
	}
	return 0
}

// convertField makes an id that terminfo lacks an extended capability, if the id is fit to be a name.
func (e *Entry) convertField(k key) (c tinfo.Capability, ok bool) {
	c = tinfo.Capability{Kind: k.kind, Name: standard.NameOf(k.kind, k.id)}
	switch value := e.values[k].(type) {
	case int:
		c.Number = int32(value)
	case string:
		c.Text = ToTerminfo(k.id, value)
		c.Name = standard.NameOf(k.kind, translate.ModernID(k.id, func(id string) bool { return e.values[key{id, tinfo.String}] != nil }))
	}
	if c.Name == "" {
		c.Name, c.Extended = k.id, true
	}
	return c, !c.Extended || k.isWritable()
}

// Terminfo is an entry by terminfo's names, which may be edited before it is written.
type Terminfo struct {
	Name         string // the name that must be among Names
	Names        []string
	Description  string
	Capabilities []tinfo.Capability
}

// Terminfo returns a copy of the entry by terminfo's names. What a text entry only implies is spelled out.
func (e *Entry) Terminfo() *Terminfo {
	t := e.StatedTerminfo()
	t.Capabilities = append(t.Capabilities, e.implied...)
	return t
}

// StatedTerminfo is [Entry.Terminfo] with nothing added.
func (e *Entry) StatedTerminfo() *Terminfo {
	return &Terminfo{e.Name, slices.Clone(e.Names), e.Description, slices.Clone(e.terminfo().all)}
}

// Compile returns a compiled terminfo file. It keeps just one name if they are too long together.
func (t *Terminfo) Compile() ([]byte, error) {
	data, err := tinfo.Encode(header(t.Names, t.Description), t.Capabilities)
	if err == tinfo.ErrNamesTooLong {
		data, err = tinfo.Encode(t.Name, t.Capabilities)
	}
	if err != nil {
		return nil, fmt.Errorf("terminal %.64q as terminfo: %w", t.Name, err)
	}
	return data, nil
}

// Remove removes the capabilities with a name, and reports whether there were any.
func (t *Terminfo) Remove(name string) bool {
	count := len(t.Capabilities)
	t.Capabilities = slices.DeleteFunc(t.Capabilities, func(c tinfo.Capability) bool { return c.Name == name })
	return len(t.Capabilities) < count
}

func header(names []string, description string) string {
	return strings.TrimSuffix(strings.Join(names, "|")+"|"+description, "|")
}
