// Package terminfo is the one model of an entry by terminfo's names, outside the core. It is filled
// from the core's terminfo view, from terminfo source or from a terminal's answers. Compiled files
// and terminfo source are written from it.
package terminfo

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"libtermcap/internal/core/standard"
	"libtermcap/internal/core/syntax"
	"libtermcap/pkg/tinfo"
)

// Entry describes a terminal.
type Entry struct {
	Name         string // the one among Names that the entry is wanted by
	Names        []string
	Description  string
	Capabilities []Capability // in any order; a standard one that is absent is not listed
}

// Capability is one fact about a terminal.
type Capability tinfo.Capability

// New returns an entry with no capabilities, for a field such as "vt100|vt100-am|DEC VT100".
func New(namesField string) *Entry {
	names, description := syntax.CutDescription(namesField)
	e := &Entry{Names: strings.Split(names, "|"), Description: description}
	e.Name = e.Names[0]
	return e
}

// NamesField is the reverse of [New].
func (e *Entry) NamesField() string {
	return strings.TrimSuffix(strings.Join(e.Names, "|")+"|"+e.Description, "|")
}

// Blanked returns text with a blank for each character that cannot stand among an entry's names.
// separator is what ends a field: a colon in termcap text, and a comma in terminfo source.
func Blanked(text string, separator rune) string {
	return strings.Map(func(r rune) rune {
		if r == separator || r == '\\' || !unicode.IsPrint(r) {
			return ' '
		}
		return r
	}, text)
}

// IsFileName reports whether an entry can be kept under a name in a terminfo directory. ncurses
// looks for no name that has a colon.
func IsFileName(name string) bool {
	isUnfit := func(r rune) bool { return strings.ContainsRune("/|:", r) || !unicode.IsPrint(r) }
	return name != "" && name != "." && name != ".." && utf8.ValidString(name) &&
		!strings.ContainsFunc(name, isUnfit)
}

// SplitNames separates the names that are fit for some use from the others.
func SplitNames(names []string, isFit func(string) bool) (fit, unfit []string) {
	for _, name := range names {
		if isFit(name) {
			fit = append(fit, name)
		} else {
			unfit = append(unfit, name)
		}
	}
	return fit, unfit
}

// WithoutShortName returns the names field of termcap text without a first name of two characters.
// Only Sixth Edition Unix wanted such a name, and old files give the same one to many terminals.
func WithoutShortName(namesField string) string {
	if strings.IndexByte(syntax.AskableNames(namesField), '|') == 2 {
		return namesField[len("xx|"):]
	}
	return namesField
}

// Find returns the first capability of a name. It is absent if the entry does not list one.
func (e *Entry) Find(name string) Capability {
	for _, c := range e.Capabilities {
		if c.Name == name {
			return c
		}
	}
	return Capability{Name: name, State: tinfo.Absent}
}

// Has reports whether a capability has a value.
func (e *Entry) Has(name string) bool { return !e.Find(name).LacksValue() }

// Size returns about how many bytes the entry takes in memory, without its names.
func (e *Entry) Size() (size int) {
	const fixed = 48 // for the entry, and for each capability
	size = fixed
	for i := range e.Capabilities {
		size += fixed + len(e.Capabilities[i].Name) + len(e.Capabilities[i].Text)
	}
	return size
}

// Clone returns a copy that can be changed.
func (e *Entry) Clone() *Entry {
	return &Entry{e.Name, slices.Clone(e.Names), e.Description, slices.Clone(e.Capabilities)}
}

// Without returns a copy that lacks some capabilities.
func (e *Entry) Without(isUnwanted func(Capability) bool) *Entry {
	rest := e.Clone()
	rest.Capabilities = slices.DeleteFunc(rest.Capabilities, isUnwanted)
	return rest
}

// LacksValue reports whether the capability is absent or cancelled.
func (c Capability) LacksValue() bool { return c.State != 0 }

// Value returns true, an int or a string.
func (c Capability) Value() any {
	switch c.Kind {
	case tinfo.Number:
		return int(c.Number)
	case tinfo.String:
		return c.Text
	}
	return true
}

// ID returns termcap's id for the capability, or "" if its name is extended and long.
func (c Capability) ID() string {
	if s, isStandard := standard.Named(c.Name); isStandard && s.Kind == c.Kind {
		return s.ID()
	}
	if len(c.Name) == 2 {
		return c.Name
	}
	return ""
}

// IsObsolete reports whether only termcap has the capability.
func (c Capability) IsObsolete() bool {
	s, isStandard := standard.Named(c.Name)
	return isStandard && !c.Extended && s.IsObsolete()
}

// IsExtension reports whether the capability is one that System V's terminfo lacks.
func (c Capability) IsExtension() bool {
	s, _ := standard.Named(c.Name)
	return c.Extended || !s.IsInSystemV()
}

// IsShadowed reports whether an extended capability has the name and kind of a standard one, so
// that no program can ask for it by that name. Termcap text gives rise to these.
func (c Capability) IsShadowed() bool {
	s, isStandard := standard.Named(c.Name)
	return c.Extended && isStandard && s.Kind == c.Kind
}
