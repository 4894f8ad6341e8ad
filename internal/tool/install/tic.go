package install

import (
	"os"
	"strings"

	"golang.org/x/sys/unix"

	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/tool/writer"
)

// This file has tic's policy. Unlike install, it writes many entries, and replaces what is there.

// CanWrite reports whether this user may write in a directory, or make it.
func CanWrite(path string) bool {
	err := unix.Access(path+"/.", unix.W_OK|unix.X_OK)
	if err != unix.ENOENT || path == "." {
		return err == nil
	}
	if slash := strings.LastIndexByte(path, '/'); slash >= 0 {
		return CanWrite(path[:slash])
	}
	return CanWrite(".")
}

// WriteAll puts entries into a directory. It returns the aliases that it has left to other entries.
func WriteAll(directory string, entries []Compiled) (taken []string, err error) {
	err = writer.Directory{Path: directory}.Change(func(w *writer.Writer) error {
		for _, e := range entries {
			if err := w.Put(e.file()); err != nil {
				return err
			}
		}
		// The links come last, so that no alias takes the name of an entry.
		for _, e := range entries {
			paths, others := e.linkPaths(directory)
			taken = append(taken, others...)
			for _, path := range paths {
				if err := w.Link(path, e.file()); err != nil {
					return err
				}
			}
		}
		return nil
	})
	return taken, err
}

func (c Compiled) file() writer.File {
	return writer.File{Path: writer.ByLetter(c.Names[0]), Data: c.Data, MayReplace: true}
}

// linkPaths returns where the links to the entry belong, and the aliases that other entries have.
func (c Compiled) linkPaths(directory string) (paths, taken []string) {
	for _, name := range c.Names {
		if name != c.Names[0] {
			if belongsToAnother(directory+"/"+writer.ByLetter(name), c.Names[0]) {
				taken = append(taken, name)
				continue
			}
			paths = append(paths, writer.ByLetter(name))
		}
		// A path in hexadecimal is renewed if there is one, so that no reader gets the old entry.
		if _, err := os.Lstat(directory + "/" + writer.ByHex(name)); err == nil {
			paths = append(paths, writer.ByHex(name))
		}
	}
	return paths, taken
}

// belongsToAnother reports whether a path leads to anything but some version of the named entry.
func belongsToAnother(path, name string) bool {
	if isMissing(path) {
		return false
	}
	other, err := terminfo.Decode(database.ReadFile(path))
	return err != nil || other.Name != name
}
