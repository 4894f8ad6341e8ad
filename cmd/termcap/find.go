package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/core/search"
	"libtermcap/internal/tool/install"
	"libtermcap/pkg/termcap"
)

// This file has the ways in which the commands find an entry.

func (in *invocation) name() string { return cmp.Or(in.terminal, in.getenv("TERM")) }

// search is how the terminal is found. The window's size belongs to $TERM, not to a terminal that is named.
func (in *invocation) search() termcap.Search {
	return termcap.Search{Getenv: in.getenv, IgnoreWindow: in.terminal != ""}
}

// portableSearch leaves out the size of the current window, since the entry will be used in other windows.
func (in *invocation) portableSearch() termcap.Search {
	search := termcap.Search{Getenv: in.getenv, IgnoreWindow: true}
	return with(with(search, "LINES", ""), "COLUMNS", "")
}

// with returns a search in which a variable has another value.
func with(search termcap.Search, variable, value string) termcap.Search {
	getenv := search.Getenv
	search.Getenv = func(name string) string {
		if name == variable {
			return value
		}
		return getenv(name)
	}
	return search
}

// load finds the entry or, with --ask, has the terminal describe itself.
func (in *invocation) load(search termcap.Search) (*termcap.Entry, error) {
	if in.has("--ask") && in.name() != "" {
		return in.askTerminal()
	}
	entry, err := search.Load(in.terminal)
	switch {
	case err == nil:
		return entry, nil
	case in.name() == "":
		return nil, exitError{exitUnknownTerminal, err.Error() + "; set it, or use -T NAME"}
	}
	return nil, exitError{exitUnknownTerminal, cmp.Or(in.misplacedSource(), err.Error()+"; termcap why tells more")}
}

// misplacedSource says what to do about terminfo source that was given as the terminal's name or in $TERMCAP.
// It returns "" if there is none.
func (in *invocation) misplacedSource() string {
	name, variable := in.name(), in.getenv("TERMCAP")
	switch {
	case search.IsTerminfoSource(readRegularFile(name)):
		return fmt.Sprintf("%s is a file of terminfo source, not a terminal's name; to install it, run: tic -x %s", name, fileWord(name))
	case search.IsTerminfoSource(readRegularFile(variable)):
		return fmt.Sprintf("$TERMCAP names %v; to install it, run: tic -x %s && unset TERMCAP", search.ErrTerminfoSource, fileWord(variable))
	case search.IsTerminfoSource(variable):
		return fmt.Sprintf("$TERMCAP holds %v; to install it, run: printenv TERMCAP | tic -x - && unset TERMCAP", search.ErrTerminfoSource)
	}
	return ""
}

// substituteIn returns the terminal whose entry is serving under another name, or "" for a terminal's own entry.
// It also knows a substitute that has been installed, since install adds the name at the end of the entry's own.
func substituteIn(entry *termcap.Entry, name string) string {
	names := entry.Names()
	mayHaveSubstitute := builtin.Find(name) != "" || builtin.ScreenSubstitute(name) != ""
	if entry.IsText() || !mayHaveSubstitute || names[0] == name || names[len(names)-1] != name {
		return ""
	}
	isAlias := builtin.Substitute(name) == "" && builtin.Find(name) == builtin.Find(names[0])
	if isAlias || builtin.Find(names[0]) == "" {
		return ""
	}
	return names[0]
}

// entriesBesides returns the entries for the terminal's name that would be found without one terminfo file.
// The user's own text entry comes first, and then the compiled entries in the order of the search.
func (in *invocation) entriesBesides(path string) (entries []*termcap.Entry) {
	search := in.portableSearch()
	files := in.getenv("TERMPATH") + ":" + filepath.Join(in.getenv("HOME"), ".termcap")
	if text, err := with(with(search, "HOME", ""), "TERMPATH", files).Load(in.terminal); err == nil && text.IsText() {
		entries = append(entries, text)
	}

	var searches []termcap.Search
	for _, origin := range search.Origins(in.name()) {
		if origin.Source == "terminfo" && origin.Place != "$TERMINFO" && !install.SameFile(origin.Place, path) {
			searches = append(searches, with(with(search, "TERMCAP_SOURCES", "terminfo"), "TERMINFO", directoryOf(origin)))
		}
	}
	searches = append(searches, with(search, "TERMCAP_SOURCES", "builtin"))
	for _, search := range searches {
		if entry, err := search.Load(in.terminal); err == nil {
			entries = append(entries, entry)
		}
	}
	return entries
}

// directoryOf returns the terminfo directory that a file such as DIR/x/xterm is in.
func directoryOf(file termcap.Origin) string { return filepath.Dir(filepath.Dir(file.Place)) }

// usualDirectories are where every ncurses looks. Whether it looks in the library's other system directories depends on its build.
var usualDirectories = []string{"/etc/terminfo", "/lib/terminfo", "/usr/lib/terminfo", "/usr/share/terminfo"}

// ncursesOrigin returns where programs that use ncurses find the terminal.
func (in *invocation) ncursesOrigin() (origin termcap.Origin, isFound bool) {
	name, search := in.name(), with(in.portableSearch(), "TERMCAP_SOURCES", "terminfo")
	if _, err := search.Load(name); err != nil {
		return termcap.Origin{}, false
	}
	directories := slices.Concat(usualDirectories, []string{in.getenv("HOME") + "/.terminfo"},
		strings.Split(in.getenv("TERMINFO"), ":"), strings.Split(in.getenv("TERMINFO_DIRS"), ":"))
	for _, origin := range search.Origins(name) {
		isThere := func(directory string) bool { return origin.Place == directory+"/"+name[:1]+"/"+name }
		if origin.Place == "$TERMINFO" || slices.ContainsFunc(directories, isThere) {
			return origin, true
		}
	}
	return termcap.Origin{}, false
}
