package linkage

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
)

// Loader finds libraries as the dynamic loader would, and reads each only once.
type Loader struct {
	files map[string]*File    // by path; nil for one that cannot be read
	cache map[string][]string // the paths that ldconfig lists for each soname
	shell *File               // It shows what a native program is like.
}

// NewLoader reads the machine's settings.
func NewLoader() *Loader {
	cache, _ := os.ReadFile("/etc/ld.so.cache")
	l := &Loader{files: map[string]*File{}, cache: parseCache(cache)}
	l.shell = cmp.Or(l.open("/bin/sh"), new(File))
	return l
}

// parseCache reads the table that ldconfig writes. Each entry has the offsets of a soname and a path.
func parseCache(data []byte) map[string][]string {
	const magic, headerSize, entrySize = "glibc-ld.so.cache1.1", 48, 24
	paths := map[string][]string{}
	data = data[max(bytes.Index(data, []byte(magic)), 0):] // An older format may come first.
	if len(data) < headerSize || !bytes.HasPrefix(data, []byte(magic)) {
		return paths
	}
	textAt := func(field []byte) string {
		text := data[min(uint64(binary.NativeEndian.Uint32(field)), uint64(len(data))):]
		text, _, _ = bytes.Cut(text[:min(len(text), 4096)], []byte{0})
		return string(text)
	}
	count := binary.NativeEndian.Uint32(data[len(magic):])
	for entries := data[headerSize:]; count > 0 && len(entries) >= entrySize; count, entries = count-1, entries[entrySize:] {
		soname := textAt(entries[4:])
		paths[soname] = append(paths[soname], textAt(entries[8:]))
	}
	return paths
}

func (l *Loader) open(path string) *File {
	file, isKnown := l.files[path]
	if !isKnown {
		file, _ = Open(path)
		l.files[path] = file
	}
	return file
}

// dependency is a library that a program needs, directly or not. Its File is nil if it is not found.
type dependency struct {
	soname string
	*File
}

// dependencies returns them in the order in which they are searched for a symbol.
func (l *Loader) dependencies(program *File) (all []dependency) {
	seen := map[string]bool{}
	for queue := []*File{program}; len(queue) > 0; queue = queue[1:] {
		for _, soname := range queue[0].Needed {
			if seen[soname] {
				continue
			}
			seen[soname] = true
			library := l.find(soname, queue[0], program)
			all = append(all, dependency{soname, library})
			if library != nil {
				queue = append(queue, library)
			}
		}
	}
	return all
}

// find follows ld.so(8).
func (l *Loader) find(soname string, needer, program *File) *File {
	var directories []string
	if needer.isOldStyle {
		directories = slices.Clone(needer.runPath)
	}
	if needer.isOldStyle && program.isOldStyle {
		directories = append(directories, program.runPath...)
	}
	directories = slices.Concat(directories, filepath.SplitList(os.Getenv("LD_LIBRARY_PATH")), needer.runPath)

	var paths []string
	for _, directory := range directories {
		paths = append(paths, filepath.Join(directory, soname))
	}
	paths = append(paths, l.cache[soname]...)
	for _, directory := range defaultDirectories() {
		paths = append(paths, filepath.Join(directory, soname))
	}
	if strings.Contains(soname, "/") {
		paths = []string{soname}
	}
	for _, path := range paths {
		if library := l.open(path); library != nil && library.target == program.target {
			return library
		}
	}
	return nil
}

var defaultDirectories = sync.OnceValue(func() []string {
	multiarch, _ := filepath.Glob("/usr/lib/*-linux-*")
	return append(multiarch, "/lib64", "/usr/lib64", "/lib", "/usr/lib")
})
