// Package tput has the rules by which tput(1) answers for one word. The program tput and termcap
// get --terminfo share them. It never allocates.
package tput

import (
	"cmp"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/search"
	"libtermcap/internal/core/standard"
	"libtermcap/internal/core/syntax"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/core/tty"
	"libtermcap/pkg/tinfo"
)

// Terminal is an entry with the size that it has now.
type Terminal struct {
	View           *translate.View
	Lines, Columns int32
	hidesTabs      bool // The line expands them.
}

// New settles the size. For a terminal that -T has named, $LINES and $COLUMNS do not count.
func New(view *translate.View, env *search.Environment, window tty.Line, isNamed bool) Terminal {
	rule := search.SizeRule{IgnoresEnv: isNamed, UsesWindow: isNamed}
	_, storedLines, _ := view.Find("lines")
	_, storedColumns, _ := view.Find("cols")
	lines, _ := rule.Side(env.Lines, window.Rows, storedLines)
	columns, _ := rule.Side(env.Columns, window.Columns, storedColumns)
	return Terminal{view, cmp.Or(lines, entry.UsualLines), cmp.Or(columns, entry.UsualColumns),
		window.ExpandsTabs}
}

// Answer is what a terminal has for a name.
type Answer struct {
	IsKnown   bool // The name is a standard one, or one of the entry's own.
	IsPresent bool // A number always is, and is -1 if the entry lacks it.
	Kind      tinfo.Kind
	Number    int32
	Text      string
}

// Find answers for terminfo's name of a capability.
func (t *Terminal) Find(name string) Answer {
	kind, value, isKnown := t.View.Find(name)
	a := Answer{IsKnown: isKnown, IsPresent: value >= 0, Kind: kind}
	switch {
	case !isKnown:
	case t.hidesTabs && (name == "ht" || name == "cbt"):
		a.IsPresent = false
	case name == "lines":
		a.IsPresent, a.Number = true, t.Lines
	case name == "cols":
		a.IsPresent, a.Number = true, t.Columns
	case kind == tinfo.Number:
		a.IsPresent, a.Number = true, max(value, -1)
	case kind == tinfo.String && a.IsPresent:
		a.Text = t.View.Text(value)
	}
	return a
}

// FindNameOrID takes a word for termcap's id if it is none of terminfo's names. It also returns the
// name.
func (t *Terminal) FindNameOrID(word string) (a Answer, name string) {
	a = t.Find(word)
	if c, isID := standard.WithID(word); !a.IsKnown && isID {
		return t.Find(c.Name()), c.Name()
	}
	return a, word
}

// Scrollback returns what follows the string clear, to clear the lines that have scrolled away.
func (t *Terminal) Scrollback() string { return t.Find("E3").Text }

// LongName returns the description, or else the only name. It may hold control characters.
func (t *Terminal) LongName() string {
	name, description := syntax.CutDescription(t.View.Names)
	return cmp.Or(description, name)
}
