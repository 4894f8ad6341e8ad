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
func (d *directory) writeAll(
	entries []Compiled, signals interrupt.Held,
) (unlinked []string, err error) {
	groups := byFirstLetter(entries)
	d.clearLeftovers(".")
	putIfNew := func(group []Compiled) []Compiled { return d.putIfNew(group, signals) }
	left := parallel.Map(groups, putIfNew)
	for _, e := range entries {
		for _, name := range e.Names {
			if err := d.prepareFor(name); err != nil {
				return nil, err
			}
		}
	}
	putAll := func(group []Compiled) error { return d.putAll(group, signals) }
	if err := cmp.Or(parallel.Map(left, putAll)...); err != nil {
		return nil, err
	}
	for _, outcome := range parallel.Map(groups, d.linkAll) {
		unlinked, err = append(unlinked, outcome.unlinked...), cmp.Or(err, outcome.err)
	}
	slices.Sort(unlinked)
	return unlinked, err
}

// byFirstLetter puts the largest group first, so that the processors end at about the same time.
func byFirstLetter(entries []Compiled) [][]Compiled {
	groups := map[byte][]Compiled{}
	for _, e := range entries {
		groups[e.Names[0][0]] = append(groups[e.Names[0][0]], e)
	}
	return slices.SortedFunc(maps.Values(groups), func(a, b []Compiled) int { return len(b) - len(a) })
}

// putIfNew fills a missing subdirectory under a temporary name, so that one rename serves all its
// files. That saves a twelfth of the time for a whole database. If that cannot be done it leaves
// nothing, and returns the entries for [directory.putAll], which will meet any lasting error.
func (d *directory) putIfNew(entries []Compiled, signals interrupt.Held) (left []Compiled) {
	letter, temporary := entries[0].Names[0][:1], temporaryName()
	if d.has(letter) {
		return entries
	}
	defer d.RemoveAll(temporary)
	s, err := d.create(temporary)
	if err != nil {
		return entries
	}
	defer s.Close()
	for _, e := range entries {
		if signals.HasArrived() || s.writeAndReadBack(e.Names[0], e.file()) != nil {
			return entries
		}
	}
	if d.Rename(temporary, letter) != nil {
		return entries
	}
	return nil
}

func (c Compiled) file() newFile {
	return newFile{name: c.Names[0], data: c.Data, mark: usersOwn, mayReplace: true}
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
		if err := d.prepared[e.Names[0][:1]].put(e.file(), signals.Err); err != nil {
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
			// A path in hexadecimal is renewed if there is one, so that no reader gets the old
			// entry.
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
