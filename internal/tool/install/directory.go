package install

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"time"

	"libtermcap/internal/tool/interrupt"
)

// directory is a terminfo directory that is open for changes. No link can lead a change outside it.
type directory struct {
	*os.Root
	isShared bool // Other users must be able to read what is written, whatever the umask.

	// lock makes this program's runs take turns. Without it they still do no harm to each other's
	// entries, but a temporary file may be in use, and so is not cleared.
	lock     *os.File
	isLocked bool
	prepared map[string]*subdirectory
}

// patience is how long a run waits for others.
const patience = 5 * time.Second

// change opens a directory for some work, and holds back the ending signals meanwhile.
func change(path string, isShared bool, work func(*directory, interrupt.Held) error) error {
	signals := interrupt.Hold()
	d, err := createDirectory(path, isShared)
	if err == nil {
		err = work(d, signals)
		d.close()
	}
	return cmp.Or(signals.Release(), err)
}

// createDirectory opens a directory, and makes it if need be. It starts again if an uninstall
// removes the directory meanwhile.
func createDirectory(path string, isShared bool) (d *directory, err error) {
	for deadline := time.Now().Add(patience); ; {
		err = makeAll(filepath.Clean(path), isShared)
		if err == nil {
			d, err = openDirectory(path, isShared)
		}
		if !errors.Is(err, fs.ErrNotExist) || time.Now().After(deadline) {
			return d, err
		}
		time.Sleep(time.Millisecond)
	}
}

// asDirectory returns a path that opens only if it is a directory's. Opening a FIFO would wait.
func asDirectory(path string) string { return cmp.Or(path, ".") + "/." }

func openDirectory(path string, isShared bool) (*directory, error) {
	root, err := os.OpenRoot(asDirectory(path))
	if err != nil {
		return nil, err
	}
	d := &directory{Root: root, isShared: isShared, prepared: map[string]*subdirectory{}}
	d.lock, err = root.Open(".")
	if err == nil {
		d.isLocked = takeLock(d.lock)
		err = d.checkStillAt(path)
	}
	if err != nil {
		d.close()
		return nil, err
	}
	return d, nil
}

func (d *directory) close() {
	for _, s := range d.prepared {
		s.Close()
	}
	d.lock.Close()
	d.Root.Close()
}

// takeLock gives up after a while, since anyone who can read a directory can hold its lock.
func takeLock(file *os.File) (isTaken bool) {
	for deadline := time.Now().Add(patience); ; time.Sleep(time.Millisecond) {
		err := syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB)
		if err != syscall.EWOULDBLOCK || time.Now().After(deadline) {
			return err == nil
		}
	}
}

func (d *directory) checkStillAt(path string) error {
	opened, _ := d.lock.Stat()
	named, err := os.Stat(path)
	if err == nil && !os.SameFile(opened, named) {
		return fs.ErrNotExist
	}
	return err
}

// makeAll makes a directory and any that are missing above it. It gives each an extended attribute,
// so that uninstall can tell them from the user's own.
func makeAll(path string, isShared bool) error {
	if _, err := os.Lstat(path); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if err := makeAll(filepath.Dir(path), isShared); err != nil {
		return err
	}
	if err := os.Mkdir(path, 0o755); errors.Is(err, fs.ErrExist) {
		return nil // Another install has just made it.
	} else if err != nil {
		return err
	}

	made, err := os.OpenFile(path, os.O_RDONLY|syscall.O_DIRECTORY|syscall.O_NOFOLLOW, 0)
	if err != nil {
		return err
	}
	defer made.Close()
	if isShared {
		made.Chmod(0o755) // A file system that refuses this has no modes.
	}
	setAttribute(made, createdAttribute, "1")
	return nil
}

// removeIfOurs removes a directory and those above it, as far as install made them and they are
// empty. Where there are no extended attributes, they all stay.
func removeIfOurs(path string) {
	for ; path != filepath.Dir(path); path = filepath.Dir(path) {
		value, err := attribute(path, createdAttribute)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		}
		if value == "" || syscall.Rmdir(path) != nil {
			return
		}
	}
}

// prepare makes a subdirectory ready for new files. It changes nothing for one that is already.
func (d *directory) prepare(name string) (*subdirectory, error) {
	if s := d.prepared[name]; s != nil {
		return s, nil
	}
	s, err := d.create(name)
	if err == nil {
		d.clearLeftovers(name)
		d.prepared[name] = s
	}
	return s, err
}

// create opens a subdirectory, and makes it if need be.
func (d *directory) create(name string) (*subdirectory, error) {
	if err := makeAll(filepath.Join(d.Name(), name), d.isShared); err != nil {
		return nil, err
	}
	root, err := d.OpenRoot(asDirectory(name))
	return &subdirectory{root, d.isShared}, err
}

// clearLeftovers removes the temporary files and subdirectories of runs that were killed.
func (d *directory) clearLeftovers(subdirectory string) {
	files, _ := fs.ReadDir(d.FS(), subdirectory)
	for _, file := range files {
		if d.isLocked && isTemporary.MatchString(file.Name()) {
			d.RemoveAll(filepath.Join(subdirectory, file.Name()))
		}
	}
}

// link makes path lead to a file of the directory. It leaves alone a path that already does.
func (d *directory) link(path, file string, mayReplace bool) error {
	own, _ := d.Stat(file)
	if other, err := d.Stat(path); err == nil && os.SameFile(own, other) {
		return nil
	}
	s, err := d.prepare(filepath.Dir(path))
	if err != nil {
		return err
	}
	create := func(name string) error { return s.Symlink(linkText(path, file), name) }
	if !mayReplace {
		return create(filepath.Base(path))
	}
	return s.place(filepath.Base(path), true, create)
}

// unlink removes path only if it is such a link.
func (d *directory) unlink(path, file string) {
	if text, err := d.Readlink(path); err == nil && text == linkText(path, file) {
		d.Remove(path)
	}
}

// linkText is relative, so that the directory can be moved.
func linkText(path, file string) string {
	text, _ := filepath.Rel(filepath.Dir(path), file) // Two relative paths cannot fail.
	return text
}
