package install

import (
	"cmp"
	"slices"

	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/tool/family"
	"libtermcap/internal/tool/ncurses"
)

// Refresh returns what should take the place of an installed entry, which hides its own source.
// That is the user's text entry, since it may have been edited, or else a real entry in place of a
// substitute. Any other entry is returned as it is.
func (t Target) Refresh(entry *database.Entry, s database.Search) *database.Entry {
	if !IsFitName(t.Name) || !database.SameFile(entry.Origin.File(), t.Path()) {
		return entry
	}
	if others := t.Sources(s); len(others) > 0 && (others[0].IsText || entry.Substitute() != "") {
		return others[0]
	}
	return entry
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
	names := entry.Names
	if entry.IsText {
		names = terminfo.CurrentNames(names)
	}
	isDifferent := func(other *database.Entry) bool {
		return !database.SameFile(other.Origin.File(), t.Path()) &&
			!slices.Equal(other.Terminfo().Capabilities, entry.Terminfo().Capabilities)
	}
	for _, name := range names {
		switch {
		case name == t.Name, !IsFitName(name):
		case entry.Substitute() != "": // Its other names are those of the terminal that it is from.
		case slices.ContainsFunc(s.LoadAll(name), isDifferent):
			taken = append(taken, name)
		default:
			free = append(free, name)
		}
	}
	return free, taken
}
