package install

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"syscall"
)

// subdirectory is one such as x or 78, open for new files. Each appears in it whole or not at all.
// Its methods take names, never paths, and may be called from several goroutines.
type subdirectory struct {
	*os.Root
	isShared bool
}

func temporaryName() string { return ".new-" + rand.Text() }

var isTemporary = regexp.MustCompile(`^\.new-[A-Z2-7]{26}$`)

// newFile is a compiled entry on its way into a subdirectory.
type newFile struct {
	name       string
	data       []byte
	mark       string // the value of installedAttribute
	isSynced   bool   // It is on the disk before it takes its name.
	mayReplace bool
}

// put writes a file and reads it back before it gets its name. It calls isWanted last of all.
func (s *subdirectory) put(f newFile, isWanted func() error) error {
	return s.place(f.name, f.mayReplace, func(temporary string) error {
		if err := s.writeAndReadBack(temporary, f); err != nil {
			return err
		}
		return isWanted()
	})
}

// place has something made under a temporary name, and renames it. It leaves nothing if either
// fails.
func (s *subdirectory) place(name string, mayReplace bool, create func(temporary string) error) error {
	temporary := temporaryName()
	err := create(temporary)
	if err == nil {
		err = s.rename(temporary, name, mayReplace)
	}
	if err != nil {
		s.Remove(temporary)
	}
	return err
}

func (s *subdirectory) writeAndReadBack(name string, f newFile) error {
	// O_NONBLOCK means nothing to a regular file, but spares Go four calls to set and clear it.
	file, err := s.OpenFile(name, os.O_RDWR|os.O_CREATE|os.O_EXCL|syscall.O_NONBLOCK, 0o644)
	if err != nil {
		return err
	}
	if s.isShared {
		file.Chmod(0o644) // A file system that refuses this has no modes.
	}
	setAttribute(file, installedAttribute, f.mark)
	_, err = file.Write(f.data)
	if err == nil && f.isSynced {
		err = file.Sync()
	}
	stored := make([]byte, len(f.data))
	if _, readErr := file.ReadAt(stored, 0); err == nil && !bytes.Equal(stored, f.data) {
		err = fmt.Errorf("the new file does not read back as it was written: %v", readErr)
	}
	return errors.Join(err, file.Close())
}

// hardLink is a variable so that a test can play a file system that has no hard links.
var hardLink = (*os.Root).Link

// rename fails with [fs.ErrExist] if it may not replace what is there. A hard link makes that
// certain. Where there are none, it rests on the directory's lock.
func (s *subdirectory) rename(from, to string, mayReplace bool) error {
	if !mayReplace {
		if hardLink(s.Root, from, to) == nil {
			return s.Remove(from)
		}
		if _, err := s.Lstat(to); err == nil {
			return fs.ErrExist
		}
	}
	return s.Rename(from, to)
}
