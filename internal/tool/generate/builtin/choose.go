package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/terminfo/source"
)

// This file says which entries are built in.

// terminal is a compiled entry, with the names that lead to it.
type terminal struct {
	names    []string
	compiled []byte
}

// defaultSet reads the two source files in a directory.
func defaultSet(directory string) (all []terminal, err error) {
	originals, err := readSource(filepath.Join(directory, "ncurses.ti"), nil)
	if err != nil {
		return nil, err
	}
	additions, err := readSource(filepath.Join(directory, "additions.ti"), originals)
	if err != nil {
		return nil, err
	}
	for _, entry := range originals {
		t := terminal{names: entry.Names}
		if added := named(additions, entry.Name); added != nil {
			entry.Capabilities, t.names = added.Capabilities, slices.Concat(t.names, added.Names[1:])
		}
		t.compiled, err = entry.Compile()
		if err != nil {
			return nil, fmt.Errorf("%s: %w", entry.Name, err)
		}
		all = append(all, t)
	}
	return all, nil
}

func readSource(path string, parents []*terminfo.Entry) (entries []*terminfo.Entry, err error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	file := source.Read(string(text), source.Options{})
	for _, entry := range file.Resolve(func(name string) *terminfo.Entry { return named(parents, name) }) {
		entries = append(entries, entry)
	}
	if err := file.Err(); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return entries, nil
}

func named(entries []*terminfo.Entry, name string) *terminfo.Entry {
	if i := slices.IndexFunc(entries, func(e *terminfo.Entry) bool { return e.Name == name }); i >= 0 {
		return entries[i]
	}
	return nil
}

// chosenSet seeks each name in a file, if one is named, then in the default set, and then on this
// machine. An entry keeps those of its aliases that no other has taken.
func chosenSet(names []string, file string) (all []terminal, err error) {
	var data []byte
	if file != "" {
		data, err = os.ReadFile(file)
	}
	if err != nil {
		return nil, err
	}
	from, err := database.Read(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	taken := slices.Clone(names)
	for i, name := range names {
		if slices.Contains(names[:i], name) {
			continue
		}
		entry, err := find(name, file, from)
		if err != nil {
			return nil, err
		}
		t := terminal{names: []string{name}}
		for _, alias := range entry.Names {
			if !slices.Contains(taken, alias) && terminfo.IsFileName(alias) &&
				!strings.Contains(alias, " ") {
				t.names, taken = append(t.names, alias), append(taken, alias)
			}
		}
		t.compiled, err = entry.Compile()
		if err != nil {
			return nil, err
		}
		all = append(all, t)
	}
	return all, nil
}

func find(name, file string, from database.Input) (*terminfo.Entry, error) {
	machine := database.Search{Env: search.ReadEnvironment(os.Getenv)}
	if file != "" {
		entry, _, err := from.Load(machine, name)
		if err == nil && slices.Contains(entry.Names, name) {
			return entry.Stored(), nil
		}
		if errors.Is(err, database.ErrDamaged) {
			return nil, fmt.Errorf("%s: %w", file, err)
		}
	}
	if builtin.Has(name) {
		machine = machine.Only(search.FromBuiltin)
	}
	entry, _, err := machine.Stored(name)
	if err != nil {
		return nil, fmt.Errorf("%w in the default set, in %s or on this machine", err,
			cmp.Or(file, "BUILTINS_FROM"))
	}
	return entry, nil
}
