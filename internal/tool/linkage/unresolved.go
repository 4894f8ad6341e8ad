package linkage

import (
	"maps"
	"regexp"
	"slices"
)

// plainlyCurses matches the curses and terminfo names that few users of either do without, and that
// no other library has. They are known even on a machine with no ncurses.
var plainlyCurses = regexp.MustCompile(`^(initscr|newterm|endwin|stdscr|curscr|doupdate|` +
	`(new|del|sub|der)win|newpad|start_color|init_pair|(no)?cbreak|noecho|keypad|curs_set|` +
	`(mv)?w?printw|(mv)?w?addn?(ch|str|wstr)|w(refresh|getch|move|clear|erase|attr\w+)|` +
	`setupterm|tiget(flag|num|str)|tiparm|putp|cur_term|(set|del)_curterm|_nc_\w+)$`)

// unresolved returns the curses and terminfo imports that none of a file's libraries provides. The
// linker lets these pass in a shared library.
func (l *Loader) unresolved(u *Usage) []string {
	files := []*File{u.program}
	for _, d := range u.dependencies {
		if d.File == nil {
			return nil // That library may have them.
		}
		files = append(files, d.File)
	}
	var ncurses []*File
	for _, soname := range []string{"libncursesw.so.6", "libtinfo.so.6"} {
		if library := l.find(soname, []*File{l.shell}); library != nil {
			ncurses = append(ncurses, library)
		}
	}
	names := slices.DeleteFunc(slices.Sorted(maps.Keys(u.program.imports)), func(name string) bool {
		return anyExports(files, name) || !plainlyCurses.MatchString(name) && !anyExports(ncurses, name)
	})
	// A plug-in may get termcap, or a name such as refresh, from its host.
	if u.Kind == None && !slices.ContainsFunc(names, plainlyCurses.MatchString) {
		return nil
	}
	return names
}
