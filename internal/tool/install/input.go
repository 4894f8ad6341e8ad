package install

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// Errors from [ReadEntry].
var (
	ErrEmpty    = errors.New("it holds no entry")
	ErrNeedName = errors.New("it holds several entries")
)

// ReadEntry takes an entry from termcap text, a compiled entry, or a compiled entry in the form that $TERMINFO takes.
// The name picks one of several entries, or renames the only one. With no name, the entry keeps its own: the preferred
// one if it has that. The parents of a text entry are also sought with s.
func ReadEntry(data, name, preferred string, s database.Search) (*database.Entry, error) {
	entry, err := parseInput(data, name, s)
	if err != nil {
		return nil, err
	}
	if entry.IsText && len(entry.Capabilities()) == 0 || len(entry.Terminfo().Capabilities) == 0 {
		return nil, ErrEmpty
	}
	if name == "" {
		name = ownName(entry, preferred)
	}
	if !IsFitName(name) {
		return nil, unfitName(name)
	}
	entry.Entry = entry.WithName(name)
	return entry, nil
}

func parseInput(data, name string, s database.Search) (*database.Entry, error) {
	const byteOrderMark = "\ufeff"
	trimmed := strings.TrimSpace(strings.TrimPrefix(data, byteOrderMark))
	_, err := tinfo.Decode([]byte(data[:min(len(data), tinfo.MaxSize+1)]))
	switch {
	case err == nil:
		return database.Parse([]byte(data), "")
	case err != tinfo.ErrNotTerminfo:
		return nil, err
	case search.IsEncoded(trimmed):
		return database.ParseEncoded(strings.Join(strings.Fields(trimmed), "")) // Mail may have wrapped the line.
	case search.IsTerminfoSource(data):
		return nil, search.ErrTerminfoSource
	}
	name, err = chooseRecord(data, name)
	if err != nil {
		return nil, err
	}
	return s.LoadGiven(data, name)
}

// chooseRecord returns a name of the record that is meant.
func chooseRecord(text, name string) (string, error) {
	const mostListed = 5
	var firstNames []string
	scanner := new(tcparse.Scanner)
	for scanner.Reset(strings.NewReader(text), 0); scanner.Scan(); {
		record := scanner.Record()
		if name != "" && record.HasName(name) {
			return name, nil
		}
		if first, _, _ := bytes.Cut(record.Names, []byte("|")); len(first) > 0 && len(firstNames) < mostListed {
			firstNames = append(firstNames, fmt.Sprintf("%.512s", first))
		}
	}
	switch {
	case scanner.Err() != nil:
		return "", scanner.Err()
	case scanner.LooksBinary():
		return "", search.ErrBinary
	case len(firstNames) == 0:
		return "", ErrEmpty
	case len(firstNames) == 1:
		return firstNames[0], nil
	case name != "":
		return "", fmt.Errorf("none of its entries is named %.64q", name)
	}
	return "", fmt.Errorf("%w, such as %.200s", ErrNeedName, strings.Join(firstNames, ", "))
}

// ownName returns the name that programs will most likely ask for.
func ownName(entry *database.Entry, preferred string) string {
	names := entry.Names
	underLast := database.Entry{Entry: entry.WithName(names[len(names)-1])}
	switch {
	case preferred != "" && slices.Contains(names, preferred):
		return preferred
	case underLast.Substitute() != "":
		return underLast.Name
	case entry.IsText && len(names) > 1 && len(names[0]) == 2: // Sixth Edition Unix wanted such a name first.
		return names[1]
	}
	return names[0]
}
