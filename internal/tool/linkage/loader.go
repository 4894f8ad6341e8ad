package linkage

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"os"
	"path/filepath"
	"regexp"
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

// parseCache reads the table that ldconfig writes. Each entry has the offsets of a soname and a
// path.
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
	for entries := data[headerSize:]; count > 0 && len(entries) >= entrySize; count-- {
		soname := textAt(entries[4:])
		paths[soname] = append(paths[soname], textAt(entries[8:]))
		entries = entries[entrySize:]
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

// dependency is a library that a program needs, directly or not. Its File is nil if it is not
// found.
type dependency struct {
	soname string
	*File
}

// dependencies returns them in the order in which they are searched for a symbol.
func (l *Loader) dependencies(program *File) (all []dependency) {
	seen := map[string]bool{}
	// Each chain is a file, then the one that needed it, and so on up to the program.
	for chains := [][]*File{{program}}; len(chains) > 0; chains = chains[1:] {
		for _, name := range chains[0][0].Needed {
			if seen[name] {
				continue
			}
			seen[name] = true
			library := l.find(name, chains[0])
			if library == nil {
				all = append(all, dependency{soname: name})
				continue
			}
			if strings.Contains(name, "/") && library.soname != "" {
				name = library.soname // glibc's loader now knows the library by that name too.
				seen[name] = !program.isForMusl()
			}
			all = append(all, dependency{name, library})
			chains = append(chains, append([]*File{library}, chains[0]...))
		}
	}
	return all
}

// partOfMusl matches the libraries for which musl's loader stands itself.
var partOfMusl = regexp.MustCompile(`^lib(c|pthread|rt|m|dl|util|xnet)\.`)

func (l *Loader) find(name string, chain []*File) *File {
	program := chain[len(chain)-1]
	var paths []string
	switch {
	case strings.Contains(name, "/"):
		paths = []string{name}
	case program.isForMusl() && partOfMusl.MatchString(name):
		paths = []string{program.interpreter}
	case program.isForMusl():
		paths = muslPaths(name, chain)
	default:
		paths = l.glibcPaths(name, chain)
	}
	for _, path := range paths {
		if library := l.open(path); library != nil && library.target == program.target {
			return library
		}
	}
	return nil
}

// glibcPaths follows ld.so(8).
func (l *Loader) glibcPaths(name string, chain []*File) []string {
	var inherited []string
	for _, file := range chain {
		if chain[0].isOldStyle && file.isOldStyle {
			inherited = append(inherited, file.runPath...)
		}
	}
	first := within(slices.Concat(inherited, libraryPath(), chain[0].runPath), name)
	return slices.Concat(first, l.cache[name], within(defaultDirectories(), name))
}

// muslPaths has no cache, and every run path serves the dependencies too. The system's directories
// are listed in a file that is named after the loader.
func muslPaths(name string, chain []*File) []string {
	directories := libraryPath()
	for _, file := range chain {
		directories = append(directories, file.runPath...)
	}
	loader := chain[len(chain)-1].interpreter
	listName := strings.TrimSuffix(filepath.Base(loader), ".so.1") + ".path"
	list, err := os.ReadFile(filepath.Join(loader, "../../etc", listName))
	if err != nil {
		list = []byte("/lib:/usr/local/lib:/usr/lib")
	}
	system := strings.FieldsFunc(string(list), func(r rune) bool { return r == ':' || r == '\n' })
	return within(append(directories, system...), name)
}

func libraryPath() []string { return filepath.SplitList(os.Getenv("LD_LIBRARY_PATH")) }

func within(directories []string, name string) (paths []string) {
	for _, directory := range directories {
		paths = append(paths, filepath.Join(directory, name))
	}
	return paths
}

var defaultDirectories = sync.OnceValue(func() []string {
	multiarch, _ := filepath.Glob("/usr/lib/*-linux-*")
	return append(multiarch, "/lib64", "/usr/lib64", "/lib", "/usr/lib")
})
