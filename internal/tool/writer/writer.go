// Package writer puts files into a terminfo directory. Each is made under a temporary name and then
// renamed, so a reader sees it whole or not at all, and no link at its own name is written through.
// A run removes only its own temporary files, so runs need no lock.
//
// Paths are joined as text and never cleaned, so that link/../t means what it does to the kernel.
package writer

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"syscall"

	"libtermcap/internal/tool/interrupt"
)

// ByLetter returns the usual path of a name's file within a directory, such as x/xterm.
func ByLetter(name string) string { return name[:1] + "/" + name }

// ByHex returns the path at which conda's ncurses and macOS's look instead, such as 78/xterm.
func ByHex(name string) string { return fmt.Sprintf("%02x/%s", name[0], name) }

// Directory is a terminfo directory. New files and subdirectories follow the umask, and a file that
// is replaced keeps its mode and, where that is allowed, its owner.
type Directory struct {
	Path     string
	IsPublic bool // Files get mode 644 and new directories 755, whatever the umask.
}

// File is a compiled entry, with its path within the directory.
type File struct {
	Path       string
	Data       []byte
	Attributes map[string]string // These are lost where there are no extended attributes.
	IsSynced   bool              // It is on the disk before it takes its name.
	MayReplace bool              // Without this, whatever has the name gives [fs.ErrExist].
}

// Writer is a directory that is being changed.
type Writer struct {
	Directory
	signals  interrupt.Held
	resolved map[string]string // for each subdirectory in use, its path with no links, once known
	written  []string
}

// Change runs some work, and holds back the ending signals meanwhile so that no temporary file is
// left. It fails if any name that the work has written is missing at the end.
func (d Directory) Change(work func(*Writer) error) error {
	if d.IsPublic { // A chmod instead would clear the set-gid bit that a directory inherits.
		defer syscall.Umask(syscall.Umask(0o022))
	}
	w := &Writer{Directory: d, signals: interrupt.Hold(), resolved: map[string]string{}}
	err := work(w)
	for _, path := range w.written {
		if err == nil {
			_, err = os.Stat(path)
		}
	}
	return cmp.Or(w.signals.Release(), err)
}

// These are variables so that a test can play a file system that has no links.
var hardLink, symlink = os.Link, os.Symlink

// Put writes a file.
func (w *Writer) Put(f File) error {
	return w.place(f.Path, f.MayReplace, func(temporary string) error {
		// O_NONBLOCK means nothing to a regular file, but spares Go four calls to set and clear it.
		const flags = os.O_WRONLY | os.O_CREATE | os.O_EXCL | syscall.O_NONBLOCK
		file, err := os.OpenFile(temporary, flags, 0o666)
		if err != nil {
			return err
		}
		for name, value := range f.Attributes {
			setAttribute(file, name, value)
		}
		if old, err := os.Lstat(w.Path + "/" + f.Path); err == nil && !w.IsPublic {
			copyAccess(file, old)
		}
		_, err = file.Write(f.Data)
		if err == nil && f.IsSynced {
			err = file.Sync()
		}
		return cmp.Or(err, file.Close())
	})
}

// copyAccess gives a file the group, the owner and the mode of another, as far as it may.
func copyAccess(file *os.File, old fs.FileInfo) {
	if old.Mode().IsRegular() {
		status := old.Sys().(*syscall.Stat_t)
		file.Chown(-1, int(status.Gid))
		file.Chown(int(status.Uid), -1)
		file.Chmod(old.Mode().Perm())
	}
}

// Link makes a path lead to a file of the directory, in place of whatever is there. It makes a
// relative symbolic link or, where there are none, a copy.
func (w *Writer) Link(path string, to File) error {
	from, fromErr := w.resolve(path)
	target, targetErr := w.resolve(to.Path)
	text, relErr := filepath.Rel(filepath.Dir(from), target)
	link := func(at string) error { return symlink(text, at) }
	err := cmp.Or(fromErr, targetErr, relErr)
	if err == nil && from != target { // Through a linked subdirectory, the two may be one file.
		err = link(from) // At a free name a link appears whole, and so needs no temporary one.
		if err != nil {
			err = w.place(path, true, link)
		}
	}
	if err == nil {
		return nil
	}
	return w.Put(File{Path: path, Data: to.Data, IsSynced: to.IsSynced, MayReplace: true})
}

// prepare makes a file's subdirectory if need be, and returns the subdirectory's path.
func (w *Writer) prepare(path string) (subdirectory string, err error) {
	subdirectory = w.Path + "/" + filepath.Dir(path)
	if _, isMade := w.resolved[subdirectory]; !isMade {
		if err := os.MkdirAll(subdirectory, 0o777); err != nil {
			return "", err
		}
		w.resolved[subdirectory] = ""
	}
	return subdirectory, nil
}

// resolve returns a file's path with any links to directories followed, since that is where the
// kernel starts from when it reads a relative link.
func (w *Writer) resolve(path string) (string, error) {
	subdirectory, err := w.prepare(path)
	if err == nil && w.resolved[subdirectory] == "" {
		absolute := subdirectory
		if working, _ := os.Getwd(); !filepath.IsAbs(absolute) {
			absolute = working + "/" + subdirectory
		}
		w.resolved[subdirectory], err = filepath.EvalSymlinks(absolute)
	}
	return filepath.Join(w.resolved[subdirectory], filepath.Base(path)), err
}

// place has something made under a temporary name, and renames it. It leaves nothing if either
// step fails.
func (w *Writer) place(path string, mayReplace bool, create func(temporary string) error) error {
	subdirectory, err := w.prepare(path)
	if err := cmp.Or(err, w.signals.Err()); err != nil {
		return err
	}
	temporary, final := fmt.Sprintf("%s/.new-%x", subdirectory, rand.Uint64()), w.Path+"/"+path
	err = create(temporary)
	if err == nil {
		err = rename(temporary, final, mayReplace)
	}
	if err != nil {
		os.Remove(temporary)
		return &fs.PathError{Op: "write", Path: final, Err: cmp.Or(errors.Unwrap(err), err)}
	}
	w.written = append(w.written, final)
	return nil
}

// rename gives a file its name. If it may not replace anything, it goes by way of a hard link,
// which no other run can come between. Where there are none, it looks first.
func rename(from, to string, mayReplace bool) error {
	if !mayReplace {
		if hardLink(from, to) == nil {
			return os.Remove(from)
		}
		if _, err := os.Lstat(to); err == nil {
			return fs.ErrExist
		}
	}
	return syscall.Rename(from, to)
}
