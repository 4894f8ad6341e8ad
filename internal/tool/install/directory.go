package install

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
)

// makeDirectory makes a directory and any that are missing above it. It gives each an extended attribute, so that
// uninstall can tell them from the user's own.
func (t Target) makeDirectory(path string) error {
	if _, err := os.Lstat(path); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if err := t.makeDirectory(filepath.Dir(path)); err != nil {
		return err
	}
	if err := os.Mkdir(path, 0o755); errors.Is(err, fs.ErrExist) {
		return nil // Another install has just made it.
	} else if err != nil {
		return err
	}

	directory, err := os.OpenFile(path, os.O_RDONLY|syscall.O_DIRECTORY|syscall.O_NOFOLLOW, 0)
	if err != nil {
		return err
	}
	defer directory.Close()
	if t.IsShared {
		directory.Chmod(0o755) // A file system that refuses this has no modes.
	}
	setAttribute(directory, createdAttribute, "1")
	return nil
}

// removeEmptyDirectories removes the directories above the file that install made, as far as they are empty.
func (t Target) removeEmptyDirectories() {
	for path := filepath.Dir(t.Path()); path != filepath.Dir(path); path = filepath.Dir(path) {
		value, err := attribute(path, createdAttribute)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		}
		// With no extended attributes, the name is the only sign. An empty ~/.terminfo holds nothing to lose.
		isOurs := value != "" || errors.Is(err, errors.ErrUnsupported) && filepath.Base(path) == ".terminfo"
		if !isOurs || syscall.Rmdir(path) != nil {
			return
		}
	}
}
