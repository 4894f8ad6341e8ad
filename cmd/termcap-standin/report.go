package main

import (
	"fmt"
	"strings"

	"libtermcap/internal/tool/linkage"
	"libtermcap/internal/tool/quote"
	"libtermcap/internal/tool/standin"
)

// which goes on after a file that it cannot judge, and returns the worst status.
func which(files []string) (status int) {
	if len(files) == 0 {
		warn("--which needs a file")
		return exitUsage
	}
	loader := linkage.NewLoader()
	for _, file := range files {
		usage, err := loader.Examine(file)
		if err != nil {
			fmt.Println(quote.Printable(file + ": " + err.Error()))
			status = exitUsage
			continue
		}
		status = max(status, report(file, usage))
	}
	return status
}

// report prints one line for a file. Any advice goes to standard error.
func report(file string, u *linkage.Usage) (status int) {
	line, coverage := describeUsage(u), linkage.Coverage{Missing: u.Missing}
	isJudged := (u.Kind == linkage.Ncurses || u.Kind == linkage.Terminfo) && !u.IsStatic &&
		exports != ""
	if isJudged {
		coverage = u.Coverage(offer())
	}
	line += describeObstacles(coverage)
	isServed := isJudged && coverage.IsWhole() && len(u.Unresolved) == 0
	if isServed {
		line += "; libtermcap-tinfo serves all its imports"
	}
	if len(u.Unresolved) > 0 && len(coverage.Imports) == 0 {
		line += "; nothing provides these imports: " + strings.Join(u.Unresolved, " ")
	}
	fmt.Println(quote.Printable(file + ": " + line))

	if isServed && u.Kind == linkage.Ncurses {
		warn("to run it on that library: %s", recipe(file, coverage.Replaced, u.IsForMusl))
	}
	if !u.RunsOnOurs() || !coverage.IsWhole() {
		return exitNotOurs
	}
	return 0
}

var kindNames = map[linkage.Kind]string{
	linkage.None:     "no terminal library",
	linkage.Termcap:  "libtermcap",
	linkage.Terminfo: "libtermcap-tinfo",
	linkage.Ncurses:  "ncurses",
	linkage.Other:    "another library",
}

func describeUsage(u *linkage.Usage) string {
	line := kindNames[u.Kind]
	switch {
	case u.Kind == linkage.None:
		return line
	case u.IsStatic:
		return line + ", linked statically"
	case u.Path != "":
		line += fmt.Sprintf(" (%s => %s)", u.Soname, u.Path)
	case u.IsForeign:
		line += fmt.Sprintf(" (%s, for another architecture)", u.Soname)
	default:
		line += fmt.Sprintf(" (%s => not found)", u.Soname)
	}
	if u.Kind == linkage.Termcap && u.IsOld {
		line += ", as an old binary"
	}
	if u.Kind == linkage.Termcap && len(u.Others) > 0 {
		line += ", and also " + strings.Join(u.Others, " ")
	}
	return line
}

func describeObstacles(c linkage.Coverage) (text string) {
	add := func(phrase string, names []string) {
		if len(names) > 0 {
			text += "; " + phrase + ": " + strings.Join(names, " ")
		}
	}
	add("the loader will not find", c.Missing)
	add("libtermcap-tinfo does not stand in for", c.Sonames)
	add("libtermcap-tinfo lacks these symbol versions", c.Versions)
	add("libtermcap-tinfo does not serve these imports", c.Imports)
	return text
}

func describeMiss(m standin.Miss) string {
	if len(m.Unresolved) > 0 {
		return m.File + " has curses or terminfo imports that nothing provides: " +
			strings.Join(m.Unresolved, " ")
	}
	if m.Missing != "" {
		return fmt.Sprintf("%s needs %s, which the loader will not find; link it with -Wl,-rpath "+
			"and that library's directory, or set LD_LIBRARY_PATH to run it", m.File, m.Missing)
	}
	return m.File + " gets its termcap calls from ncurses; if the build clears its environment, " +
		`put the flags from "pkg-config --cflags --libs termcap-standin" ` +
		"first in its compiles and links"
}
