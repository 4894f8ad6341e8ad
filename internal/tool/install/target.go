// Package install puts compiled entries into a terminfo directory, and takes them out again.
package install

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode"
	"unicode/utf8"

	"libtermcap/internal/core/search"
	"libtermcap/internal/core/sys"
	"libtermcap/internal/database"
	"libtermcap/internal/tool/interrupt"
	"libtermcap/pkg/tinfo"
)

// ErrDifferent is the error for a file that is in the way.
var ErrDifferent = errors.New("a different file is there")

// Target is the file for one name in a terminfo directory. No link can lead its methods outside the
// directory.
type Target struct {
	Directory, Name string
	IsShared        bool // Other users must be able to read what is written, whatever the umask.
}

// PersonalDirectory returns the terminfo directory in a home directory.
func PersonalDirectory(home string) string { return filepath.Join(home, ".terminfo") }

// IsFileName reports whether a terminal's name can be that of a file.
func IsFileName(name string) bool {
	isUnfit := func(r rune) bool { return r == '/' || r == '|' || !unicode.IsPrint(r) }
	return name != "" && name != "." && name != ".." && utf8.ValidString(name) &&
		!strings.ContainsFunc(name, isUnfit)
}

// IsFitName reports whether an entry can be installed under a name. ncurses looks for no name that
// has a colon.
func IsFitName(name string) bool { return IsFileName(name) && !strings.Contains(name, ":") }

func unfitName(name string) error {
	return fmt.Errorf("terminal %.64q: the name cannot be a file name in a terminfo directory", name)
}

// byLetter returns the usual path of a name's file within a directory, such as x/xterm.
func byLetter(name string) string { return filepath.Join(name[:1], name) }

// byHex returns the path at which conda's ncurses and macOS's look instead, such as 78/xterm.
func byHex(name string) string { return fmt.Sprintf("%02x/%s", name[0], name) }

func (t Target) file() string { return byLetter(t.Name) }

// Path returns the file's whole path.
func (t Target) Path() string { return filepath.Join(t.Directory, t.file()) }

// Origin returns the origin of an entry that is found in the file.
func (t Target) Origin() database.Origin {
	return database.Origin{Source: search.FromTerminfo, Form: search.Directory, Label: t.Path()}
}

// Outcome is what [Target.Write] has done.
type Outcome struct {
	IsNew    bool     // The file did not have that content already.
	Unlinked []string // the paths of the links that could not be made
}

// Write puts the file in place whole or not at all, and only if it loads. It then makes links to
// the file for some aliases, and in the hexadecimal subdirectories.
func (t Target) Write(data []byte, aliases []string, mayReplace bool) (done Outcome, err error) {
	if !IsFitName(t.Name) {
		return done, unfitName(t.Name)
	}
	if err := checkLoads(data, t.Name); err != nil {
		return done, fmt.Errorf("%s: %w", t.Path(), err)
	}
	err = change(t.Directory, t.IsShared, func(d *directory, signals interrupt.Held) (err error) {
		done, err = t.write(d, data, aliases, mayReplace, signals)
		return err
	})
	if err != nil {
		err = fmt.Errorf("%s: %w", t.Path(), err)
	}
	return done, err
}

// beforeRename is a variable so that a test can send a signal at that moment.
var beforeRename = func() {}

func (t Target) write(
	d *directory, data []byte, aliases []string, mayReplace bool, signals interrupt.Held,
) (done Outcome, err error) {
	old, _ := t.read()
	s, err := d.prepare(filepath.Dir(t.file()))
	if err == nil && !bytes.Equal(old, data) {
		err = s.put(newFile{t.Name, data, digest(data), true, mayReplace}, func() error {
			beforeRename()
			return signals.Err()
		})
		done.IsNew = err == nil
	}
	if errors.Is(err, fs.ErrExist) {
		err = t.compareWith(data)
	}
	if err != nil {
		removeIfOurs(filepath.Dir(t.Path()))
		return done, err
	}

	if done.IsNew {
		t.removeLinks(d, old)
	}
	for _, path := range t.linkPaths(aliases) {
		// Only the name itself was asked for, so no file of an alias is ever replaced.
		if d.link(path, t.file(), mayReplace && path == byHex(t.Name)) != nil {
			done.Unlinked = append(done.Unlinked, filepath.Join(t.Directory, path))
		}
	}
	return done, nil
}

// linkPaths returns where the links to the file belong.
func (t Target) linkPaths(aliases []string) []string {
	paths := []string{byHex(t.Name)}
	for _, alias := range aliases {
		if alias != t.Name && IsFileName(alias) {
			paths = append(paths, byLetter(alias), byHex(alias))
		}
	}
	return paths
}

// removeLinks removes the links that were made for a compiled entry, and returns their paths.
func (t Target) removeLinks(d *directory, compiled []byte) []string {
	decoded, _ := tinfo.Decode(compiled)
	paths := t.linkPaths(strings.Split(string(decoded.Names), "|"))
	for _, path := range paths {
		d.unlink(path, t.file())
	}
	return paths
}

// checkLoads requires that the library's search takes some bytes as an entry for a name.
func checkLoads(data []byte, name string) error {
	only := database.Search{}.Only(search.FromTerminfo)
	only.Env.Terminfo = Encode(data)
	if entry, err := only.Load(name); err != nil || entry.Origin.Form != search.EncodedEntry {
		return fmt.Errorf("the new file does not load: %w", cmp.Or(err, search.ErrNoEntry))
	}
	return nil
}

// compareWith returns nil if the file has some content, and otherwise what is in the way.
func (t Target) compareWith(data []byte) error {
	old, err := t.read()
	switch {
	case err == nil && bytes.Equal(old, data):
		return nil
	case err == nil, err == tinfo.ErrTooLarge:
		return ErrDifferent
	}
	return fmt.Errorf("something is there that cannot be read: %w", err)
}

// read returns the file's content. It never waits on a FIFO.
func (t Target) read() ([]byte, error) {
	root, err := os.OpenRoot(asDirectory(t.Directory))
	if err != nil {
		return nil, err
	}
	defer root.Close()
	return readCompiled(root, t.file())
}

func readCompiled(root *os.Root, path string) ([]byte, error) {
	switch info, err := root.Stat(path); {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, sys.ErrIsDirectory
	case !info.Mode().IsRegular():
		return nil, sys.ErrNotRegular
	case info.Size() > tinfo.MaxSize:
		return nil, tinfo.ErrTooLarge
	}
	return root.ReadFile(path)
}

// remove takes the links with the file. It never removes a directory in the file's place.
func (t Target) remove() error {
	d, err := openDirectory(t.Directory, t.IsShared)
	if err != nil {
		return err
	}
	defer d.close()
	if info, err := d.Lstat(t.file()); err == nil && info.IsDir() {
		return sys.ErrIsDirectory
	}
	content, _ := t.read()
	if err := d.Remove(t.file()); err != nil {
		return err
	}
	for _, path := range append(t.removeLinks(d, content), t.file()) {
		d.clearLeftovers(filepath.Dir(path))
		removeIfOurs(filepath.Join(t.Directory, filepath.Dir(path)))
	}
	return nil
}
