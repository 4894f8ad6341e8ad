package install

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"golang.org/x/sys/unix"

	"libtermcap/internal/terminfo"
	"libtermcap/internal/tool/interrupt"
)

// This file has tic's policy. Unlike install, it writes many entries, and replaces what is there.

// Compiled is what tic makes of an entry.
type Compiled struct {
	Names []string
	Unfit []string // the aliases that cannot be file names, and so are not among Names
	Data  []byte
	Err   error
}

// Compile compiles an entry as tic does. It may respell the entry's formats.
func Compile(whole *terminfo.Entry, keepsExtensions bool) (c Compiled) {
	if !IsFitName(whole.Names[0]) {
		return Compiled{Err: unfitName(whole.Names[0])}
	}
	c.Names, c.Unfit = terminfo.SplitNames(whole.Names, IsFitName)
	if !keepsExtensions {
		whole = whole.Without(terminfo.Capability.IsExtension)
	}
	shortenConstants(whole)
	c.Data, c.Err = whole.Compile()
	return c
}

// shortConstants replaces the number of each printable character with that character. It leaves out
// \ and %, which a reader could take for the start of an escape or a code.
var shortConstants = sync.OnceValue(func() *strings.Replacer {
	var pairs []string
	for c := ' '; c <= '~'; c++ {
		if c != '\\' && c != '%' {
			pairs = append(pairs, fmt.Sprintf("%%{%d}", c), fmt.Sprintf("%%'%c'", c))
		}
	}
	return strings.NewReplacer(pairs...)
})

// shortenConstants writes %{32} as %' ', so that the bytes are those of ncurses' tic.
func shortenConstants(e *terminfo.Entry) {
	for i, c := range e.Capabilities {
		if !c.Extended && strings.Contains(c.Text, "%{") && !strings.Contains(c.Text, "%%{") {
			e.Capabilities[i].Text = shortConstants().Replace(c.Text)
		}
	}
}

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
	signals := interrupt.Hold()
	d, err := createDirectory(path, false)
	if err == nil {
		unlinked, err = d.writeAll(entries, signals)
		d.close()
	}
	if err != nil {
		err = fmt.Errorf("%s: %w", path, err)
	}
	return unlinked, cmp.Or(signals.Release(), err)
}

// writeAll makes the links last, so that no alias takes the name of an entry.
func (d *directory) writeAll(
	entries []Compiled, signals interrupt.Held,
) (unlinked []string, err error) {
	byFirstLetter := map[string][]Compiled{}
	for _, e := range entries {
		for _, name := range e.Names {
			err = cmp.Or(err, d.prepare(name[:1]))
		}
		byFirstLetter[e.Names[0][:1]] = append(byFirstLetter[e.Names[0][:1]], e)
	}
	for letter := range maps.Clone(d.prepared) {
		if hex := filepath.Dir(byHex(letter)); d.has(hex) {
			err = cmp.Or(err, d.prepare(hex))
		}
	}
	// With the largest first, the workers end at about the same time.
	largestFirst := func(a, b []Compiled) int { return len(b) - len(a) }
	groups := slices.SortedFunc(maps.Values(byFirstLetter), largestFirst)
	if err == nil {
		err = inParallel(len(groups), func(i int) error { return d.putAll(groups[i], signals) })
	}
	if err != nil {
		return nil, err
	}
	taken := make([][]string, len(groups))
	err = inParallel(len(groups), func(i int) (err error) {
		taken[i], err = d.linkAll(groups[i])
		return err
	})
	return slices.Sorted(slices.Values(slices.Concat(taken...))), err
}

// inParallel saves two fifths of the time for a whole database on two processors, since most of that
// time is the file system's.
func inParallel(count int, do func(i int) error) error {
	var next atomic.Int64
	var workers sync.WaitGroup
	errs := make([]error, count)
	for range min(count, runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			for i := int(next.Add(1) - 1); i < count; i = int(next.Add(1) - 1) {
				errs[i] = do(i)
			}
		})
	}
	workers.Wait()
	return cmp.Or(errs...)
}

// putAll writes entries that share a subdirectory. It opens that once, rather than for each step
// of each file.
func (d *directory) putAll(entries []Compiled, signals interrupt.Held) error {
	root, err := d.OpenRoot(entries[0].Names[0][:1])
	if err != nil {
		return err
	}
	defer root.Close()
	subdirectory := directory{Root: root, prepared: map[string]bool{".": true}}
	for _, e := range entries {
		file := newFile{path: e.Names[0], data: e.Data, mark: usersOwn, mayReplace: true}
		if err := subdirectory.put(file, signals.Err); err != nil {
			return err
		}
	}
	return nil
}

func (d *directory) linkAll(entries []Compiled) (unlinked []string, err error) {
	for _, e := range entries {
		file := byLetter(e.Names[0])
		for i, name := range e.Names {
			if i > 0 {
				isOurs, linkErr := d.linkAlias(name, e.Names[0])
				err = cmp.Or(err, linkErr)
				if !isOurs {
					unlinked = append(unlinked, name)
					continue
				}
			}
			// A path in hexadecimal is renewed if there is one, so that no reader gets the old
			// entry.
			if d.prepared[filepath.Dir(byHex(name))] && d.has(byHex(name)) {
				err = cmp.Or(err, d.link(byHex(name), file, true))
			}
		}
	}
	return unlinked, err
}

// linkAlias makes an alias lead to the entry of a name. It reports false, and changes nothing, if
// another entry has the alias.
func (d *directory) linkAlias(alias, name string) (isOurs bool, err error) {
	path, file := byLetter(alias), byLetter(name)
	err = d.Symlink(linkText(path, file), path) // This is enough where nothing has the path yet.
	if err == nil {
		return true, nil
	}
	if d.isAnothers(alias, name) {
		return false, nil
	}
	return true, d.link(path, file, true)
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
