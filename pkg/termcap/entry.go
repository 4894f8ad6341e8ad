package termcap

import (
	"slices"

	"libtermcap/internal/database"
)

// Entry describes a terminal. Most methods know capabilities by their termcap ids, such as "co" and
// "cm". The methods whose names start with Terminfo know them by terminfo's names, such as "cols"
// and "cup".
//
// The size, in "li" and "co", is fixed when the entry is loaded. After the window changes, load the
// entry again.
type Entry struct {
	entry database.Entry
}

// Capability is one fact about a terminal.
type Capability struct {
	ID    string // termcap's id for it
	Name  string // terminfo's name for it; [Entry.Capabilities] gives only the standard names
	Value any    // true, an int or a string
}

func newEntry(found *database.Entry, err error) (*Entry, error) {
	if err != nil {
		return nil, err
	}
	return &Entry{*found}, nil
}

// IsText reports whether the entry came from termcap text rather than from terminfo. The strings of
// a text entry may be in the classic notation, and may start with a delay.
func (e *Entry) IsText() bool { return e.entry.IsText }

// Origin returns where the entry was found.
func (e *Entry) Origin() Origin { return originOf(e.entry.Origin) }

// Names returns the terminal's names, the one that it was loaded by among them.
// Like the description, they come from a file and may hold control characters.
func (e *Entry) Names() []string { return slices.Clone(e.entry.Names) }

// Description returns the terminal's long name, if it has one.
func (e *Entry) Description() string { return e.entry.Description }

// Flag reports whether a boolean capability is set.
func (e *Entry) Flag(id string) bool { return e.entry.Flag(id) }

// Num returns a numeric capability, and whether the terminal has it.
func (e *Entry) Num(id string) (int, bool) { return e.entry.Num(id) }

// Str returns a string capability, and whether the terminal has it. Send it with [Entry.Write],
// after [Entry.Expand] if it takes parameters. [Entry.Put] does all three.
func (e *Entry) Str(id string) (string, bool) { return e.entry.Str(id) }

// Capabilities returns the flags, the numbers and the strings, each in order of id.
func (e *Entry) Capabilities() []Capability { return capabilities(e.entry.Capabilities()) }

func capabilities(all []database.Capability) []Capability {
	public := make([]Capability, len(all))
	for i, c := range all {
		public[i] = Capability(c)
	}
	return public
}
