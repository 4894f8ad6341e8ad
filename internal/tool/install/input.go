package install

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/problem"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/terminfo/source"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// Errors from [Input.Read].
var (
	ErrEmpty    = errors.New("it holds no entry")
	ErrNeedName = errors.New("it holds several entries")
)

// Input is a file that holds an entry: as termcap text, as terminfo source, compiled, or compiled
// in the form that $TERMINFO takes.
type Input struct {
	Data      string
	Name      string          // It picks one of several entries, or renames the only one.
	Preferred string          // With no Name the entry keeps its own, which is this if it has it.
	Search    database.Search // for the parents that the file lacks
	Warn      func(problem.Problem)
}

// Read returns the entry.
func (in Input) Read() (*database.Entry, error) {
	entry, err := in.parse()
	if err != nil {
		return nil, err
	}
	if entry.IsText && len(entry.Capabilities()) == 0 || len(entry.Terminfo().Capabilities) == 0 {
		return nil, ErrEmpty
	}
	name := cmp.Or(in.Name, ownName(entry, in.Preferred))
	if !terminfo.IsFileName(name) {
		return nil, unfitName(name)
	}
	entry.Entry = entry.WithName(name)
	return entry, nil
}

// ReadNamed returns nil unless the file has an entry of that very name.
func (in Input) ReadNamed() (*database.Entry, error) {
	entry, err := in.parse()
	if errors.Is(err, errNoSuchName) || err == nil && !slices.Contains(entry.Names, in.Name) {
		return nil, nil
	}
	return entry, err
}

var errNoSuchName = errors.New("none of its entries is named")

func (in Input) parse() (*database.Entry, error) {
	data := in.Data
	const byteOrderMark = "\ufeff"
	trimmed := strings.TrimSpace(strings.TrimPrefix(data, byteOrderMark))
	_, err := tinfo.Decode([]byte(data[:min(len(data), tinfo.MaxSize+1)]))
	switch {
	case err == nil:
		return database.Parse([]byte(data), "")
	case err != tinfo.ErrNotTerminfo:
		return nil, err
	case search.IsEncoded(trimmed):
		// Mail may have wrapped the line.
		return database.ParseEncoded(strings.Join(strings.Fields(trimmed), ""))
	case source.Is(data):
		return in.parseSource()
	}
	name, err := in.chooseRecord()
	if err != nil {
		return nil, err
	}
	return in.Search.LoadGiven(data, name)
}

func (in Input) parseSource() (*database.Entry, error) {
	file := source.Read(in.Data, source.Options{})
	record := file.Find(in.Name)
	if len(file.Records) == 1 {
		record = file.Records[0]
	}
	whole, err := file.Pick(record, in.Search.Parent)
	if err != nil {
		return nil, err
	}
	for _, warning := range file.Problems {
		if in.Warn != nil {
			in.Warn(warning)
		}
	}
	if whole != nil {
		return database.FromModel(whole)
	}
	var firstNames []string
	for _, record := range file.Records[:min(len(file.Records), mostListed)] {
		firstNames = append(firstNames, record.Names[0])
	}
	return nil, in.requireOne(firstNames)
}

const mostListed = 5

// chooseRecord returns a name of the termcap record that is meant.
func (in Input) chooseRecord() (string, error) {
	var firstNames []string
	scanner := new(tcparse.Scanner)
	for scanner.Reset(strings.NewReader(in.Data), 0); scanner.Scan(); {
		record := scanner.Record()
		if in.Name != "" && record.HasName(in.Name) {
			return in.Name, nil
		}
		first, _, _ := bytes.Cut(record.Names, []byte("|"))
		if len(first) > 0 && len(firstNames) < mostListed {
			firstNames = append(firstNames, fmt.Sprintf("%.512s", first))
		}
	}
	switch err := in.requireOne(firstNames); {
	case scanner.Err() != nil:
		return "", scanner.Err()
	case scanner.LooksBinary():
		return "", search.ErrBinary
	case err != nil:
		return "", err
	}
	return firstNames[0], nil
}

// requireOne is for a file in which the name has picked no entry.
func (in Input) requireOne(firstNames []string) error {
	switch {
	case len(firstNames) == 0:
		return ErrEmpty
	case len(firstNames) == 1:
		return nil
	case in.Name != "":
		return fmt.Errorf("%w %.64q", errNoSuchName, in.Name)
	}
	return fmt.Errorf("%w, such as %.200s", ErrNeedName, strings.Join(firstNames, ", "))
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
	case entry.IsText:
		return terminfo.CurrentNames(names)[0]
	}
	return names[0]
}
