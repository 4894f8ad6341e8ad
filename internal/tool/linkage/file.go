// Package linkage reads ELF files of any architecture, to tell which terminal library a program
// will use. It follows the loader's search, and runs nothing.
package linkage

import (
	"bytes"
	"debug/elf"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"libtermcap/internal/core/vintage"
)

// Kind is a kind of terminal library.
type Kind int

// The kinds.
const (
	None     Kind = iota
	Termcap       // libtermcap
	Terminfo      // libtermcap-tinfo
	Ncurses
	Other
)

// Errors from [Open].
var (
	ErrNotProgram = errors.New("not a program or a shared library")
	ErrDamaged    = errors.New("damaged ELF file")
)

// maxSearched bounds the bytes of a section that are searched for the signs of a stripped static
// library.
const maxSearched = 64 << 20

// File is what the loader needs of a program or a shared library.
type File struct {
	Needed []string

	path        string
	target      target
	isProgram   bool
	isOld       bool // It was linked before this library could have been.
	interpreter string
	soname      string
	runPath     []string
	// The run path is a DT_RPATH, which comes first and serves the dependencies too.
	isOldStyle bool
	imports    map[string]string // the library that each one's version names, or ""
	exports    map[string]bool
	versions   []elf.DynamicVersionNeed // the symbol versions that it wants of each library
	holds      Kind                     // the terminal library whose code is in the file
}

// target is what must be alike in a program and its libraries.
type target struct {
	class   elf.Class
	data    elf.Data
	machine elf.Machine
}

// Open reads a file. It never waits on a FIFO.
func Open(path string) (*File, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	if !info.Mode().IsRegular() {
		return nil, ErrNotProgram
	}
	source, err := os.Open(path)
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	defer source.Close()
	return parse(path, source, info.Size())
}

func parse(path string, source io.ReaderAt, size int64) (f *File, err error) {
	magic := make([]byte, len(elf.ELFMAG))
	if _, err := source.ReadAt(magic, 0); err != nil || string(magic) != elf.ELFMAG {
		return nil, ErrNotProgram
	}
	// debug/elf warns that it may panic on a malformed file.
	defer func() {
		if cause := recover(); cause != nil {
			f, err = nil, fmt.Errorf("%w: %v", ErrDamaged, cause)
		}
	}()
	file, err := elf.NewFile(source)
	if err != nil {
		return nil, fmt.Errorf("%w: %v", ErrDamaged, err)
	}
	if file.Type != elf.ET_EXEC && file.Type != elf.ET_DYN {
		return nil, ErrNotProgram
	}

	f = &File{path: path, target: target{file.Class, file.Data, file.Machine},
		isProgram: file.Type == elf.ET_EXEC}
	for _, segment := range file.Progs {
		switch {
		case segment.Filesz > 0 && segment.Off+segment.Filesz > uint64(size):
			return nil, fmt.Errorf("%w: it is truncated", ErrDamaged)
		case segment.Type == elf.PT_DYNAMIC && len(file.Sections) == 0:
			return nil, fmt.Errorf("%w: it has no section headers", ErrDamaged)
		case segment.Type == elf.PT_NOTE:
			notes := make([]uint32, min(segment.Filesz, 4096)/4)
			binary.Read(segment.Open(), file.ByteOrder, notes)
			f.isOld = f.isOld || vintage.IsOld(notes)
		case segment.Type == elf.PT_INTERP:
			name, _ := io.ReadAll(io.LimitReader(segment.Open(), 4096))
			f.isProgram, f.interpreter = true, strings.TrimRight(string(name), "\x00")
		}
	}
	if err := f.readDynamic(file); err != nil {
		return nil, fmt.Errorf("%w: %v", ErrDamaged, err)
	}
	f.holds = f.heldLibrary(file)
	return f, nil
}

func (f *File) readDynamic(file *elf.File) (err error) {
	f.Needed, err = file.DynString(elf.DT_NEEDED)
	if err != nil {
		return err
	}
	paths, _ := file.DynString(elf.DT_RUNPATH)
	if len(paths) == 0 {
		paths, _ = file.DynString(elf.DT_RPATH)
		f.isOldStyle = true
	}
	origin := f.path
	if f.isProgram { // The kernel has followed any links to the program.
		origin, _ = filepath.EvalSymlinks(f.path)
	}
	origin = filepath.Dir(origin)
	expand := strings.NewReplacer("$ORIGIN", origin, "${ORIGIN}", origin)
	f.runPath = filepath.SplitList(expand.Replace(strings.Join(paths, ":")))
	if sonames, _ := file.DynString(elf.DT_SONAME); len(sonames) > 0 {
		f.soname = sonames[0]
	}

	symbols, err := file.DynamicSymbols()
	f.versions, _ = file.DynamicVersionNeeds() // This fails for a file that wants none.
	f.imports, f.exports = map[string]string{}, map[string]bool{}
	copied := copiedSymbols(file)
	for i, s := range symbols {
		switch isCopy := s.Library != "" && s.Section != elf.SHN_UNDEF || copied[i+1]; {
		case s.Section != elf.SHN_UNDEF && !isCopy:
			f.exports[s.Name] = true
		case elf.ST_BIND(s.Info) != elf.STB_WEAK || isCopy:
			f.imports[s.Name] = s.Library
		}
	}
	if errors.Is(err, elf.ErrNoSymbols) {
		return nil
	}
	return err
}

// heldLibrary goes by the note that both of this project's libraries carry, and then by symbols.
// Only in a file that has been stripped of those does it look at text, and then for several strings
// together.
func (f *File) heldLibrary(file *elf.File) Kind {
	switch {
	case file.Section(".note.libtermcap-tinfo") != nil:
		return Terminfo
	case file.Section(".note.libtermcap") != nil:
		return Termcap
	case f.exports["_nc_tracing"]:
		return Ncurses
	case f.ImportsTermcap():
		return None
	}

	symbols, err := file.Symbols()
	defines := func(name string) bool {
		return slices.ContainsFunc(symbols, func(s elf.Symbol) bool {
			return s.Name == name && s.Section != elf.SHN_UNDEF
		})
	}
	switch isGo := file.Section(".go.buildinfo") != nil; {
	case defines("_nc_setupterm"):
		return Ncurses
	case f.exports["tgetent"] || defines("tgetent"):
		return Other
	case err != nil && !isGo && hasAll(file.Section(".rodata"), "NCURSES_NO_PADDING",
		"terminals database is inaccessible", "TERMINFO_DIRS"):
		return Ncurses
	}
	return None
}

// hasAll reports whether a section, which may be nil, has all the texts.
func hasAll(section *elf.Section, texts ...string) bool {
	if section == nil || section.Type == elf.SHT_NOBITS {
		return false
	}
	content, _ := io.ReadAll(io.LimitReader(section.Open(), maxSearched))
	return !slices.ContainsFunc(texts, func(text string) bool { return !bytes.Contains(content, []byte(text)) })
}

// ImportsTermcap reports whether the file loads or reads an entry by termcap's functions, which it
// does not define.
func (f *File) ImportsTermcap() bool {
	return slices.ContainsFunc([]string{"tgetent", "tgetstr", "tgetnum", "tgetflag"},
		func(name string) bool {
			_, isImported := f.imports[name]
			return isImported
		})
}
