package install

import (
	"bytes"
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/tool/family"
	"libtermcap/internal/tool/ncurses"
)

// Sources returns the entries for the name that a search would find without this file, in order.
func (t Target) Sources(s database.Search) []*database.Entry {
	entries := s.LoadAll(t.Name)
	if last, err := s.Only(search.FromBuiltin).Load(t.Name); err == nil &&
		builtin.ScreenSubstitute(t.Name) != "" {
		entries = append(entries, last)
	}
	return slices.DeleteFunc(entries, t.holds)
}

// holds reports whether an entry was found in the file.
func (t Target) holds(entry *database.Entry) bool {
	return terminfo.IsFileName(t.Name) && database.SameFile(entry.Origin.File(), t.Path())
}

// PassOver returns the entry to install, given the one that the search has found. If that is
// install's own copy, it hides its source, which is returned instead. A file with no attribute is
// taken for such a copy if it is a substitute, or hides a text entry.
func (t Target) PassOver(found *database.Entry, s database.Search) *database.Entry {
	if !t.holds(found) {
		return found
	}
	others := t.Sources(s)
	if len(others) > 0 && (t.isOurs() || others[0].IsText || found.Substitute() != "") {
		return others[0]
	}
	return found
}

// PlaceOf returns the [Copy.Place] for an entry that a search has found.
func (t Target) PlaceOf(entry *database.Entry) string {
	switch {
	case entry.Origin.Source == search.FromBuiltin:
		return string(search.FromBuiltin)
	case t.holds(entry):
		return ""
	}
	return PlaceOfFile(entry.Origin.File())
}

// PlaceOfFile returns the [Copy.Place] for a file, which is empty unless that is a regular one.
func PlaceOfFile(path string) string {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() || strings.HasPrefix(path, "/dev/fd/") {
		return ""
	}
	place, _ := filepath.Abs(path) // This fails only if the working directory is gone.
	return place
}

// WouldHide returns where the working entry is that the file would hide from ncurses' programs, if
// there is one.
func (t Target) WouldHide(probe ncurses.Probe) (working database.Origin, exists bool) {
	answer := probe.Find(t.Name)
	answer.Origin.Label = cmp.Or(answer.Origin.Label, "ncurses' database")
	return answer.Origin, answer.IsFound
}

// WouldHideFromAnyone is [Target.WouldHide] for this library's programs too. A substitute is there
// to be hidden.
func (t Target) WouldHideFromAnyone(
	probe ncurses.Probe, s database.Search,
) (working database.Origin, exists bool) {
	for _, entry := range t.Sources(s) {
		if entry.Substitute() == "" {
			return entry.Origin, true
		}
	}
	working, exists = t.WouldHide(probe)
	return working, exists && !database.SameFile(working.File(), t.Path())
}

// IsProvedBy reports whether the name that a terminal gives shows that the file is for that
// terminal alone.
func (t Target) IsProvedBy(ownName string) bool {
	return ownName != "" && !family.IsGeneric(ownName) && !family.IsGeneric(t.Name) &&
		family.Of(ownName) == family.Of(t.Name)
}

// Aliases returns the entry's other names, apart from those that would hide a different entry.
func (t Target) Aliases(entry *database.Entry, s database.Search) (free, taken []string) {
	old := database.ReadFile(t.Path())
	isDifferent := func(other *database.Entry) bool {
		isOldCopy := old != nil && bytes.Equal(database.ReadFile(other.Origin.File()), old)
		return !isOldCopy &&
			!slices.Equal(other.Terminfo().Capabilities, entry.Terminfo().Capabilities)
	}
	for _, name := range currentNames(entry) {
		switch {
		case name == t.Name, !terminfo.IsFileName(name):
		case entry.Substitute() != "": // Its other names are those of the terminal that it is from.
		case slices.ContainsFunc(s.LoadAll(name), isDifferent):
			taken = append(taken, name)
		default:
			free = append(free, name)
		}
	}
	return free, taken
}
