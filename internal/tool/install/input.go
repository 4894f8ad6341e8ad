package install

import (
	"cmp"
	"errors"
	"slices"

	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/terminfo/problem"
)

// Pick returns the entry to install from a file. A name picks one of several entries, or renames
// the only one. With no name the entry keeps its own, which is preferred if it has that.
func Pick(
	in database.Input, s database.Search, name, preferred string,
) (*database.Entry, []problem.Problem, error) {
	entry, warnings, err := in.Load(s, "")
	if errors.Is(err, database.ErrNeedName) && name != "" {
		entry, warnings, err = in.Load(s, name)
	}
	if err != nil {
		return nil, nil, err
	}
	if entry.IsText && len(entry.Capabilities()) == 0 || len(entry.Terminfo().Capabilities) == 0 {
		return nil, nil, database.ErrEmpty
	}
	name = cmp.Or(name, ownName(entry, preferred))
	if !terminfo.IsFileName(name) {
		return nil, nil, unfitName(name)
	}
	return entry.WithName(name), warnings, nil
}

// ownName returns the name that programs will most likely ask for.
func ownName(entry *database.Entry, preferred string) string {
	names := entry.Names
	underLast := entry.WithName(names[len(names)-1])
	switch {
	case preferred != "" && slices.Contains(names, preferred):
		return preferred
	case underLast.Substitute() != "":
		return underLast.Name
	}
	return currentNames(entry)[0]
}

// currentNames returns an entry's names, without the short one that termcap text may start with.
func currentNames(entry *database.Entry) []string {
	if !entry.IsText {
		return entry.Names
	}
	return terminfo.New(terminfo.WithoutShortName(entry.Terminfo().NamesField())).Names
}
