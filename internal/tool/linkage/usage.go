package linkage

import (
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
	// The file is for another architecture or C library, so its libraries need not be here.
	IsForeign bool

	IsForMusl bool
	IsOld     bool // libtermcap gives it the rules of the old libraries.

	CallsTermcap bool     // It or one of its libraries makes termcap calls.
	Missing      []string // the libraries that the loader will not find
	Unresolved   []string // the curses and terminfo imports that none of its libraries has

	program      *File
	dependencies []dependency
}

// RunsOnOurs reports whether the calls reach one of this project's libraries.
func (u *Usage) RunsOnOurs() bool {
	return (u.Kind == Termcap || u.Kind == Terminfo) && len(u.Missing)+len(u.Unresolved) == 0
}

var (
	ncursesSoname = regexp.MustCompile(`^lib(tinfow?|ncursesw?)\.so`)
	otherSoname   = regexp.MustCompile(`^lib(termcap|termlib|terminfo|curses)\.so`)
)

const terminfoSoname = "libtermcap-tinfo.so.2"

// kind goes by the name only where the library's content does not tell.
func (d dependency) kind() Kind {
	name := filepath.Base(d.soname)
	switch {
	case d.File != nil && (d.holds == Terminfo || d.holds != None && d.exports["tgetent"]):
		return d.holds
	case ncursesSoname.MatchString(name) && d.File != nil &&
		slices.Contains(d.Needed, terminfoSoname):
		return Terminfo
	case ncursesSoname.MatchString(name):
		return Ncurses
	case name == terminfoSoname:
		return Terminfo
	case d.File == nil && name == "libtermcap.so.2", d.File != nil &&
		slices.Contains(d.Needed, "libtermcap.so.2") && name == "libtermcap.so.1":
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
	lacksLoader := program.interpreter != "" && l.open(program.interpreter) == nil
	u.IsForeign, u.IsForMusl = program.target != l.shell.target || lacksLoader, program.isForMusl()

	u.program, u.dependencies = program, l.dependencies(program)
	for _, d := range u.dependencies {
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
		u.IsOld = u.IsOld || d.soname == "libtermcap.so.1" ||
			d.soname == "libtermcap.so.2" && program.isOld
		// A shared library may rely on its program to have loaded the others.
		if d.File == nil && !u.IsForeign && (program.isProgram || d.kind() != None) {
			u.Missing = append(u.Missing, d.soname)
		}
	}
	u.Unresolved = l.unresolved(u)
	return u, nil
}

func (f *File) isForMusl() bool { return strings.Contains(f.interpreter, "musl") }
