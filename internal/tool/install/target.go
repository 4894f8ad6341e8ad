// Package install puts compiled entries into a terminfo directory, and takes them out again.
package install

import (
	"bytes"
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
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

// Target is the file for one name in a terminfo directory. No link can lead its methods outside the directory.
type Target struct {
	Directory, Name string
	IsShared        bool // Other users must be able to read what is written, whatever the umask.
}

// PersonalDirectory returns the terminfo directory in a home directory.
func PersonalDirectory(home string) string { return filepath.Join(home, ".terminfo") }

// IsFileName reports whether a terminal's name can be that of a file.
func IsFileName(name string) bool {
	isUnfit := func(r rune) bool { return r == '/' || r == '|' || !unicode.IsPrint(r) }
	return name != "" && name != "." && name != ".." && utf8.ValidString(name) && !strings.ContainsFunc(name, isUnfit)
}

// IsFitName reports whether an entry can be installed under a name. ncurses looks for no name that has a colon.
func IsFitName(name string) bool { return IsFileName(name) && !strings.Contains(name, ":") }

func unfitName(name string) error {
	return fmt.Errorf("terminal %.64q: the name cannot be a file name in a terminfo directory", name)
}

func (t Target) subdirectory() string { return t.Name[:1] }

func (t Target) file() string { return filepath.Join(t.subdirectory(), t.Name) }

// Path returns the file's whole path.
func (t Target) Path() string { return filepath.Join(t.Directory, t.file()) }

// Origin returns the origin of an entry that is found in the file.
func (t Target) Origin() database.Origin {
	return database.Origin{Source: search.FromTerminfo, Form: search.Directory, Label: t.Path()}
}

// Write puts the file in place whole or not at all, and only once it has loaded. It reports false if the file had that
// content already.
func (t Target) Write(data []byte, mayReplace bool) (isWritten bool, err error) {
	if !IsFitName(t.Name) {
		return false, unfitName(t.Name)
	}
	signals := interrupt.Hold()
	isWritten, err = t.write(data, mayReplace, signals)
	if err != nil {
		t.removeEmptyDirectories()
		err = fmt.Errorf("%s: %w", t.Path(), err)
	}
	return isWritten, cmp.Or(signals.Release(), err)
}

func (t Target) write(data []byte, mayReplace bool, signals interrupt.Held) (isWritten bool, err error) {
	if err := t.makeDirectory(filepath.Join(t.Directory, t.subdirectory())); err != nil {
		return false, err
	}
	root, err := os.OpenRoot(t.Directory)
	if err != nil {
		return false, err
	}
	defer root.Close()
	if old, err := t.read(); err == nil && bytes.Equal(old, data) {
		return false, nil
	}

	temporary := filepath.Join(t.subdirectory(), ".new-"+rand.Text())
	defer root.Remove(temporary)
	if err := t.writeNew(root, temporary, data); err != nil {
		return false, err
	}
	if err := loadBack(root, temporary, data, t.Name); err != nil {
		return false, err
	}
	switch {
	case signals.HasArrived():
		return false, syscall.EINTR
	case mayReplace:
		return true, root.Rename(temporary, t.file())
	}
	err = renameIfAbsent(root, temporary, t.file())
	if errors.Is(err, fs.ErrExist) {
		return false, t.compareWith(data)
	}
	return err == nil, err
}

func (t Target) writeNew(root *os.Root, path string, data []byte) error {
	file, err := root.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if err != nil {
		return err
	}
	if t.IsShared {
		file.Chmod(0o644) // A file system that refuses this has no modes.
	}
	setAttribute(file, installedAttribute, digest(data))
	_, err = file.Write(data)
	return errors.Join(err, file.Sync(), file.Close())
}

// loadBack reads a new file, and requires that it loads as an entry for the name.
var loadBack = func(root *os.Root, path string, want []byte, name string) error {
	data, err := root.ReadFile(path)
	if err != nil {
		return err
	}
	if !bytes.Equal(data, want) {
		return errors.New("the new file does not read back as it was written")
	}
	only := database.Search{}.Only(search.FromTerminfo)
	only.Env.Terminfo = Encode(data)
	if entry, err := only.Load(name); err != nil || entry.Origin.Form != search.EncodedEntry {
		return fmt.Errorf("the new file does not load: %w", cmp.Or(err, search.ErrNoEntry))
	}
	return nil
}

// renameIfAbsent lets only one of several writers succeed. Where there are no hard links, the winner is the one that
// creates the name as an empty file.
func renameIfAbsent(root *os.Root, from, to string) error {
	if err := root.Link(from, to); err == nil || errors.Is(err, fs.ErrExist) {
		return err
	}
	claim, err := root.OpenFile(to, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	claim.Close()
	return root.Rename(from, to)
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
	root, err := os.OpenRoot(t.Directory)
	if err != nil {
		return nil, err
	}
	defer root.Close()
	switch info, err := root.Stat(t.file()); {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, sys.ErrIsDirectory
	case !info.Mode().IsRegular():
		return nil, sys.ErrNotRegular
	case info.Size() > tinfo.MaxSize:
		return nil, tinfo.ErrTooLarge
	}
	return root.ReadFile(t.file())
}

// remove never removes a directory in the file's place.
func (t Target) remove() error {
	root, err := os.OpenRoot(t.Directory)
	if err != nil {
		return err
	}
	defer root.Close()
	if info, err := root.Lstat(t.file()); err == nil && info.IsDir() {
		return sys.ErrIsDirectory
	}
	if err := root.Remove(t.file()); err != nil {
		return err
	}
	syscall.Rmdir(filepath.Dir(t.Path())) // This fails if other entries are there, which is as it should be.
	t.removeEmptyDirectories()
	return nil
}
