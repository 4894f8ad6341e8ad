package install

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"syscall"
	"time"
)

// directory is a terminfo directory that is open for changes. Each file appears in it whole or not
// at all, and no link can lead a change outside it.
type directory struct {
	*os.Root
	isShared bool // Other users must be able to read what is written, whatever the umask.

	// lock makes this program's runs take turns. Without it they still do no harm to each other's
	// entries, but a temporary file may be in use, and so is not cleared.
	lock     *os.File
	isLocked bool
	prepared map[string]bool // the subdirectories that are ready for new files
}

// patience is how long a run waits for others.
const patience = 5 * time.Second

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

func openDirectory(path string, isShared bool) (*directory, error) {
	root, err := os.OpenRoot(path)
	if err != nil {
		return nil, err
	}
	d := &directory{Root: root, isShared: isShared, prepared: map[string]bool{}}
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

const temporaryPrefix = ".new-"

var temporaryName = regexp.MustCompile(`^\` + temporaryPrefix + `[A-Z2-7]{26}$`)

// temporaryBeside returns an unused name in a file's subdirectory, which it makes if need be.
func (d *directory) temporaryBeside(file string) (string, error) {
	subdirectory := filepath.Dir(file)
	return filepath.Join(subdirectory, temporaryPrefix+rand.Text()), d.prepare(subdirectory)
}

// prepare makes a subdirectory ready for new files.
func (d *directory) prepare(subdirectory string) error {
	if d.prepared[subdirectory] {
		return nil
	}
	if err := makeAll(filepath.Join(d.Name(), subdirectory), d.isShared); err != nil {
		return err
	}
	d.clearLeftovers(subdirectory)
	d.prepared[subdirectory] = true
	return nil
}

// clearLeftovers removes the temporary files of runs that were killed.
func (d *directory) clearLeftovers(subdirectory string) {
	files, _ := fs.ReadDir(d.FS(), subdirectory)
	for _, file := range files {
		if d.isLocked && temporaryName.MatchString(file.Name()) {
			d.Remove(filepath.Join(subdirectory, file.Name()))
		}
	}
}

// newFile is a compiled entry on its way into a directory.
type newFile struct {
	path       string // within the directory
	data       []byte
	mark       string // the value of installedAttribute
	isSynced   bool   // It is on the disk before it takes its name.
	mayReplace bool
}

// put writes a file under a temporary name, reads it back, and then renames it. It calls isWanted
// last of all, and leaves nothing if that fails.
func (d *directory) put(f newFile, isWanted func() error) error {
	temporary, err := d.temporaryBeside(f.path)
	if err != nil {
		return err
	}
	err = d.writeAndReadBack(temporary, f)
	if err == nil {
		err = isWanted()
	}
	if err == nil {
		err = d.rename(temporary, f.path, f.mayReplace)
	}
	if err != nil {
		d.Remove(temporary)
	}
	return err
}

func (d *directory) writeAndReadBack(path string, f newFile) error {
	// O_NONBLOCK means nothing to a regular file, but spares Go four calls to set and clear it.
	file, err := d.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_EXCL|syscall.O_NONBLOCK, 0o644)
	if err != nil {
		return err
	}
	if d.isShared {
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
// certain. Where there are none, it rests on the lock.
func (d *directory) rename(from, to string, mayReplace bool) error {
	if mayReplace {
		return d.Rename(from, to)
	}
	if hardLink(d.Root, from, to) == nil {
		return d.Remove(from)
	}
	if _, err := d.Lstat(to); err == nil {
		return fs.ErrExist
	}
	return d.Rename(from, to)
}

// link makes path lead to a file of the directory. It leaves alone a path that already does.
func (d *directory) link(path, file string, mayReplace bool) error {
	own, _ := d.Stat(file)
	if other, err := d.Stat(path); err == nil && os.SameFile(own, other) {
		return nil
	}
	temporary, err := d.temporaryBeside(path)
	if err != nil {
		return err
	}
	if !mayReplace {
		return d.Symlink(linkText(path, file), path)
	}
	err = d.Symlink(linkText(path, file), temporary)
	if err == nil {
		err = d.Rename(temporary, path)
	}
	if err != nil {
		d.Remove(temporary)
	}
	return err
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
