package linkage

import (
	"debug/elf"
	"maps"
	"slices"
)

// Offer is what libtermcap-tinfo has for programs that were built on ncurses.
type Offer struct {
	Symbols  []string
	Versions map[string][]string // for each soname that it can be loaded under
}

// Coverage is what would keep a file from running on libtermcap-tinfo in place of ncurses.
type Coverage struct {
	Replaced []string // the sonames that it would stand in for

	Missing  []string // other libraries, which the loader will not find
	Sonames  []string // libraries of ncurses' that it does not stand in for
	Versions []string
	Imports  []string
}

// IsWhole reports whether nothing would.
func (c Coverage) IsWhole() bool {
	return len(c.Missing)+len(c.Sonames)+len(c.Versions)+len(c.Imports) == 0
}

// Coverage does what the loader would do with LD_BIND_NOW set, once ncurses had been replaced.
func (u *Usage) Coverage(offer Offer) (c Coverage) {
	kept, isAllFound := []*File{u.program}, true
	for _, d := range u.dependencies {
		switch {
		case offer.Versions[d.soname] != nil:
			c.Replaced = append(c.Replaced, d.soname)
		case d.kind() == Ncurses:
			c.Sonames = append(c.Sonames, d.soname)
		case d.File != nil:
			kept = append(kept, d.File)
		default:
			isAllFound = false
		}
	}
	isReplaced := func(soname string) bool { return slices.Contains(c.Replaced, soname) }
	c.Missing = slices.DeleteFunc(slices.Clone(u.Missing), isReplaced)

	// An import with no version may be a shared library's from its program, or from a lost library.
	mustBeFound := isAllFound && u.program.isProgram && len(c.Sonames) == 0
	imports, versions := map[string]bool{}, map[string]bool{}
	for _, file := range kept {
		for name, library := range file.imports {
			isNowhereElse := library == "" && !anyExports(kept, name)
			isNcurses := ncursesSoname.MatchString(library) ||
				isNowhereElse && (mustBeFound || u.isExportedByNcurses(name))
			if isNcurses && !slices.Contains(offer.Symbols, name) {
				imports[name] = true
			}
		}
		for _, version := range file.versionsBeyond(offer) {
			versions[version] = true
		}
	}
	c.Imports, c.Versions = slices.Sorted(maps.Keys(imports)), slices.Sorted(maps.Keys(versions))
	return c
}

func anyExports(files []*File, name string) bool {
	return slices.ContainsFunc(files, func(f *File) bool { return f.exports[name] })
}

func (u *Usage) isExportedByNcurses(name string) bool {
	return slices.ContainsFunc(u.dependencies, func(d dependency) bool {
		return d.File != nil && d.kind() == Ncurses && d.exports[name]
	})
}

// versionsBeyond returns the versions that the file cannot start without, and that are not on
// offer.
func (f *File) versionsBeyond(offer Offer) (lacking []string) {
	for _, library := range f.versions {
		offered := offer.Versions[library.Name]
		for _, version := range library.Needs {
			isWeak := version.Flags&elf.VER_FLG_WEAK != 0
			if offered != nil && !isWeak && !slices.Contains(offered, version.Dep) {
				lacking = append(lacking, version.Dep)
			}
		}
	}
	return lacking
}
