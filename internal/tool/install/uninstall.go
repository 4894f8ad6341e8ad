package install

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"syscall"

	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/tool/writer"
)

// ErrNotOurs is the error for a file that only a forced uninstall removes.
var ErrNotOurs = errors.New("it is not known to be from termcap install, or has been changed since")

// Uninstall removes the file and its links. It leaves every directory, since another run may be
// about to write there.
func (t Target) Uninstall(force bool) error {
	if !terminfo.IsFileName(t.Name) {
		return unfitName(t.Name)
	}
	info, err := os.Lstat(t.Path())
	if err != nil {
		return err
	}
	if !force && !t.isOurs() {
		return fmt.Errorf("%s: %w", t.Path(), ErrNotOurs)
	}
	doomed := []string{t.Path()}
	if info.Mode().IsRegular() {
		doomed = append(doomed, t.existingLinks()...)
	}
	for _, path := range doomed {
		// Unlike os.Remove, this spares a directory. Two paths may be one, by a linked subdirectory.
		if err := syscall.Unlink(path); err != nil && err != syscall.ENOENT {
			return fmt.Errorf("%s: %w", path, err)
		}
	}
	return nil
}

// existingLinks returns the paths of the symbolic links to the file. A hard link or a copy counts
// too, unless it may be the entry itself and this file only its alias.
func (t Target) existingLinks() (links []string) {
	content := database.ReadFile(t.Path())
	names := namesIn(content)
	for _, path := range t.linkPaths(names) {
		whole := t.within(path)
		_, err := os.Readlink(whole)
		isSymlink, mayBeCopy := err == nil, names != nil && (path == writer.ByHex(t.Name) || names[0] == t.Name)
		if isSymlink && database.SameFile(whole, t.Path()) ||
			!isSymlink && mayBeCopy && bytes.Equal(database.ReadFile(whole), content) {
			links = append(links, whole)
		}
	}
	return links
}
