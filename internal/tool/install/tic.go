package install

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"

	"golang.org/x/sys/unix"

	"libtermcap/internal/parallel"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/tool/interrupt"
)

// This file has tic's policy. Unlike install, it writes many entries, and replaces what is there.

// CanWrite reports whether this user may write in a directory, or make it.
func CanWrite(path string) bool {
	err := unix.Access(path+"/.", unix.W_OK|unix.X_OK)
	if parent := filepath.Dir(path); err == unix.ENOENT && parent != path {
		return CanWrite(parent)
	}
	return err == nil
}

// WriteAll puts entries into a directory, each whole or not at all. It returns the aliases that it
// has left to other entries.
func WriteAll(path string, entries []Compiled) (unlinked []string, err error) {
	err = change(path, false, func(d *directory, signals interrupt.Held) (err error) {
		unlinked, err = d.writeAll(entries, signals)
		return err
	})
	if err != nil {
		err = fmt.Errorf("%s: %w", path, err)
	}
	return unlinked, err
}

// writeAll makes the links last, so that no alias takes the name of an entry. Working in several
// subdirectories at once saves two fifths of the time for a whole database on two processors.
func (d *directory) writeAll(entries []Compiled, signals interrupt.Held) (unlinked []string, err error) {
	byFirstLetter := map[string][]Compiled{}
	for _, e := range entries {
		for _, name := range e.Names {
			if err := d.prepareFor(name); err != nil {
				return nil, err
			}
		}
		byFirstLetter[e.Names[0][:1]] = append(byFirstLetter[e.Names[0][:1]], e)
	}
	// With the largest first, the processors end at about the same time.
	largestFirst := func(a, b []Compiled) int { return len(b) - len(a) }
	groups := slices.SortedFunc(maps.Values(byFirstLetter), largestFirst)
	putAll := func(group []Compiled) error { return d.putAll(group, signals) }
	if err := cmp.Or(parallel.Map(groups, putAll)...); err != nil {
		return nil, err
	}
	for _, outcome := range parallel.Map(groups, d.linkAll) {
		unlinked, err = append(unlinked, outcome.unlinked...), cmp.Or(err, outcome.err)
	}
	slices.Sort(unlinked)
	return unlinked, err
}

// prepareFor prepares a name's subdirectory, and the hexadecimal one too if that exists.
func (d *directory) prepareFor(name string) error {
	if d.prepared[name[:1]] != nil {
		return nil
	}
	_, err := d.prepare(name[:1])
	if hex := filepath.Dir(byHex(name)); err == nil && d.has(hex) {
		_, err = d.prepare(hex)
	}
	return err
}

func (d *directory) putAll(entries []Compiled, signals interrupt.Held) error {
	for _, e := range entries {
		file := newFile{name: e.Names[0], data: e.Data, mark: usersOwn, mayReplace: true}
		if err := d.prepared[file.name[:1]].put(file, signals.Err); err != nil {
			return err
		}
	}
	return nil
}

type linking struct {
	unlinked []string
	err      error
}

func (d *directory) linkAll(entries []Compiled) (l linking) {
	for _, e := range entries {
		file := byLetter(e.Names[0])
		for _, name := range e.Names {
			if name != e.Names[0] && !d.linkAlias(name, e.Names[0], &l) {
				continue
			}
			// A path in hexadecimal is renewed if there is one, so that no reader gets the old entry.
			if hex := byHex(name); d.prepared[filepath.Dir(hex)] != nil && d.has(hex) {
				l.err = cmp.Or(l.err, d.link(hex, file, true))
			}
		}
	}
	return l
}

// linkAlias makes an alias lead to the entry of a name. It reports false, and changes nothing, if
// another entry has the alias.
func (d *directory) linkAlias(alias, name string, l *linking) (isOurs bool) {
	path, file := byLetter(alias), byLetter(name)
	switch {
	case d.prepared[alias[:1]].Symlink(linkText(path, file), alias) == nil: // Nothing had the path.
	case d.isAnothers(alias, name):
		l.unlinked = append(l.unlinked, alias)
		return false
	default:
		l.err = cmp.Or(l.err, d.link(path, file, true))
	}
	return true
}

func (d *directory) has(path string) bool {
	_, err := d.Lstat(path)
	return err == nil
}

// isAnothers reports whether the path of an alias is taken by anything other than an earlier
// version of the named entry.
func (d *directory) isAnothers(alias, name string) bool {
	data, err := readCompiled(d.Root, byLetter(alias))
	if errors.Is(err, fs.ErrNotExist) {
		return false
	}
	other, err := terminfo.Decode(data)
	return err != nil || other.Name != name
}
