package main

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"libtermcap/pkg/termcap"
)

func install(in *invocation) error {
	folder := in.options["--to"]
	switch home := in.getenv("HOME"); {
	case in.has("--to") && folder == "":
		return usageError("--to needs a folder")
	case folder == "" && home == "":
		return errors.New("HOME is not set; name a folder with --to")
	case folder == "":
		folder = filepath.Join(home, ".terminfo")
	}
	entry, err := in.load(in.portableSearch())
	if err != nil {
		return err
	}
	name := in.name()
	if !isInstallable(name) {
		return fmt.Errorf("terminal %.64q: the name cannot be a file name", name)
	}
	file := filepath.Join(name[:1], name)
	path := filepath.Join(folder, file)
	if sameFile(entry.Origin().Place, path) {
		entry = in.personalOriginal(entry)
	}
	data, err := entry.MarshalTerminfo()
	if err != nil {
		return err
	}
	switch written, err := writeUnder(folder, file, data, in.has("--force")); {
	case err != nil:
		return fmt.Errorf("%s: %w", path, err)
	case written:
		in.say("wrote %s, from %s", path, entry.Origin())
	default:
		in.say("%s has this entry already", path)
	}
	return nil
}

func isInstallable(name string) bool {
	return name != "." && name != ".." && !strings.ContainsAny(name, "/|") && printable(name) == name
}

func sameFile(a, b string) bool {
	first, _ := os.Stat(a)
	second, _ := os.Stat(b)
	return first != nil && second != nil && os.SameFile(first, second)
}

// personalOriginal returns the text entry that an installed copy hides, since that may have been edited; or the copy.
func (in *invocation) personalOriginal(installed *termcap.Entry) *termcap.Entry {
	files := in.getenv("TERMPATH") + ":" + filepath.Join(in.getenv("HOME"), ".termcap")
	original, err := with(with(in.portableSearch(), "HOME", ""), "TERMPATH", files).Load(in.terminal)
	if err != nil || original.Origin().Line == 0 {
		return installed
	}
	return original
}

// writeUnder puts a file in place whole or not at all. No link can lead it outside the folder.
func writeUnder(folder, file string, data []byte, force bool) (written bool, err error) {
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return false, err
	}
	root, err := os.OpenRoot(folder)
	if err != nil {
		return false, err
	}
	defer root.Close()
	if err := root.MkdirAll(filepath.Dir(file), 0o755); err != nil {
		return false, err
	}
	if _, err := root.Lstat(file); !errors.Is(err, fs.ErrNotExist) {
		if holds(root, file, data) {
			return false, nil
		}
		if !force {
			return false, errors.New("a different file is there; --force replaces it")
		}
	}

	temporary := filepath.Join(filepath.Dir(file), ".new-"+rand.Text())
	f, err := root.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if err != nil {
		return false, err
	}
	defer root.Remove(temporary)
	_, err = f.Write(data)
	if err := errors.Join(err, f.Sync(), f.Close()); err != nil {
		return false, err
	}
	return true, root.Rename(temporary, file)
}

// holds looks at the size first, so that it never waits on a FIFO.
func holds(root *os.Root, file string, data []byte) bool {
	if info, err := root.Stat(file); err != nil || info.Size() != int64(len(data)) {
		return false
	}
	present, _ := root.ReadFile(file)
	return bytes.Equal(present, data)
}
