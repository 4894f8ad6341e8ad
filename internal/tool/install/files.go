// Package install puts compiled entries into a terminfo directory, and takes them out again.
package install

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode"
	"unicode/utf8"

	"libtermcap/pkg/tinfo"
)

// ErrDifferent is the error for a file that is in the way.
var ErrDifferent = errors.New("a different file is there")

// Target is the file for one name in a terminfo directory. No link can lead its methods outside the directory.
type Target struct{ Directory, Name string }

// IsFitName reports whether a terminal's name can be that of a file, and one of an entry's names.
func IsFitName(name string) bool {
	isUnfit := func(r rune) bool { return r == '/' || r == '|' || !unicode.IsPrint(r) }
	return name != "" && name != "." && name != ".." && utf8.ValidString(name) && !strings.ContainsFunc(name, isUnfit)
}

// NewTarget refuses a name that is not fit.
func NewTarget(directory, name string) (Target, error) {
	if !IsFitName(name) {
		return Target{}, fmt.Errorf("terminal %.64q: the name cannot be a file name", name)
	}
	return Target{directory, name}, nil
}

func (t Target) file() string { return filepath.Join(t.Name[:1], t.Name) }

// Path returns the file's whole path.
func (t Target) Path() string { return filepath.Join(t.Directory, t.file()) }

// Write puts the file in place whole or not at all. It reports false if the file had that content already.
func (t Target) Write(data []byte, mayReplace bool) (isWritten bool, err error) {
	if err := os.MkdirAll(t.Directory, 0o755); err != nil {
		return false, err
	}
	root, err := os.OpenRoot(t.Directory)
	if err != nil {
		return false, err
	}
	defer root.Close()
	if err := root.MkdirAll(t.Name[:1], 0o755); err != nil {
		return false, err
	}
	if _, err := root.Lstat(t.file()); !errors.Is(err, fs.ErrNotExist) {
		if bytes.Equal(t.Content(), data) {
			return false, nil
		}
		if !mayReplace {
			return false, ErrDifferent
		}
	}

	temporary := filepath.Join(t.Name[:1], ".new-"+rand.Text())
	f, err := root.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if err != nil {
		return false, err
	}
	defer root.Remove(temporary)
	setMark(f, data)
	_, err = f.Write(data)
	if err := errors.Join(err, f.Sync(), f.Close()); err != nil {
		return false, err
	}
	return true, root.Rename(temporary, t.file())
}

// Content returns the file's content, or nil if it cannot be a compiled entry. It never waits on a FIFO.
func (t Target) Content() []byte {
	root, err := os.OpenRoot(t.Directory)
	if err != nil {
		return nil
	}
	defer root.Close()
	if info, err := root.Stat(t.file()); err != nil || !info.Mode().IsRegular() || info.Size() > tinfo.MaxSize {
		return nil
	}
	content, _ := root.ReadFile(t.file())
	return content
}

// Remove removes the file, and its subdirectory if that is then empty. It never removes a directory in the file's place.
func (t Target) Remove() error {
	root, err := os.OpenRoot(t.Directory)
	if err != nil {
		return err
	}
	defer root.Close()
	if info, err := root.Lstat(t.file()); err == nil && info.IsDir() {
		return errors.New("is a directory")
	}
	if err := root.Remove(t.file()); err != nil {
		return err
	}
	if info, err := root.Lstat(t.Name[:1]); err == nil && info.IsDir() {
		root.Remove(t.Name[:1]) // This fails if other entries are there, which is as it should be.
	}
	return nil
}
