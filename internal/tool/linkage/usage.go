package linkage

import (
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// Usage says where a program or shared library gets its termcap calls from.
type Usage struct {
	Kind         Kind
	IsStatic     bool   // The code is in the file itself.
	Soname, Path string // The path is empty if the library is not found.
	Others       []string
	IsForeign    bool // The file is for another architecture or C library, so its libraries need not be here.

	CallsTermcap   bool     // It or one of its libraries makes termcap calls.
	NcursesImports []string // what it and its libraries take from ncurses, sorted
	Missing        []string // the libraries that the loader will not find
}

// RunsOnOurs reports whether the calls reach one of this project's libraries.
func (u *Usage) RunsOnOurs() bool {
	return (u.Kind == Termcap || u.Kind == Terminfo) && (u.IsStatic || u.Path != "" || u.IsForeign)
}

var (
	ncursesSoname = regexp.MustCompile(`^lib(tinfow?|ncursesw?)\.so`)
	otherSoname   = regexp.MustCompile(`^lib(termcap|termlib|terminfo|curses)\.so`)
	// replaceable matches the names that libtermcap-tinfo can be loaded under.
	replaceable = regexp.MustCompile(`^lib(tinfo\.so\.6|(tinfo|ncursesw?)\.so\.5)$`)
)

// kind goes by the name only where the library's content does not tell.
func (d dependency) kind() Kind {
	name := filepath.Base(d.soname)
	switch {
	case d.File != nil && (d.holds == Terminfo || d.holds != None && d.exports["tgetent"]):
		return d.holds
	case ncursesSoname.MatchString(name):
		return Ncurses
	case name == "libtermcap-tinfo.so.2":
		return Terminfo
	case d.File == nil && name == "libtermcap.so.2", d.File != nil && slices.Contains(d.Needed, "libtermcap.so.2") && name == "libtermcap.so.1":
		return Termcap
	case otherSoname.MatchString(name):
		return Other
	}
	return None
}

// Examine reads a file and the libraries that it needs.
func (l *Loader) Examine(path string) (*Usage, error) {
	program, err := Open(path)
	if err != nil {
		return nil, err
	}
	u := &Usage{Kind: program.holds, IsStatic: program.holds != None}
	u.CallsTermcap = u.IsStatic || program.ImportsTermcap()
	u.IsForeign = program.target != l.shell.target || program.interpreter != "" && program.isForMusl() != l.shell.isForMusl()

	all := l.dependencies(program)
	for _, d := range all {
		switch kind := d.kind(); {
		case kind == None:
			u.CallsTermcap = u.CallsTermcap || d.File != nil && d.ImportsTermcap()
		case u.Kind == None && d.File != nil:
			u.Kind, u.Soname, u.Path = kind, d.soname, d.path
		case u.Kind == None:
			u.Kind, u.Soname = kind, d.soname
		case kind != u.Kind:
			u.Others = append(u.Others, d.soname)
		}
		// A shared library may rely on its program to have loaded the others.
		if d.File == nil && !u.IsForeign && (program.isProgram || d.kind() != None) {
			u.Missing = append(u.Missing, d.soname)
		}
	}
	u.NcursesImports = ncursesImports(program, all)
	return u, nil
}

func (f *File) isForMusl() bool { return strings.Contains(f.interpreter, "musl") }

// ncursesImports knows an import by its version. One that has none counts if ncurses defines it, or if it can come from
// nowhere else.
func ncursesImports(program *File, all []dependency) []string {
	importers := []*File{program}
	isAllFound := true
	for _, d := range all {
		switch {
		case replaceable.MatchString(d.soname):
		case d.File != nil:
			importers = append(importers, d.File)
		default:
			isAllFound = false
		}
	}

	names := map[string]bool{}
	for _, importer := range importers {
		needsNcurses := slices.ContainsFunc(importer.Needed, ncursesSoname.MatchString)
		for name, library := range importer.imports {
			if library == "" && needsNcurses && !program.exports[name] {
				i := slices.IndexFunc(all, func(d dependency) bool { return d.File != nil && d.exports[name] })
				names[name] = names[name] || i < 0 && isAllFound && program.isProgram || i >= 0 && all[i].kind() == Ncurses
			}
			names[name] = names[name] || ncursesSoname.MatchString(library)
		}
	}
	maps.DeleteFunc(names, func(_ string, isFromNcurses bool) bool { return !isFromNcurses })
	return slices.Sorted(maps.Keys(names))
}
