package main

import (
	"fmt"
	"slices"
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
		var line string
		if usage, err := loader.Examine(file); err != nil {
			line, status = err.Error(), exitUsage
		} else {
			line = describeUsage(usage)
			if !usage.RunsOnOurs() {
				status = max(status, exitNotOurs)
			}
		}
		fmt.Println(quote.Printable(file + ": " + line))
	}
	return status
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
	if u.Kind == linkage.Termcap && len(u.Others) > 0 {
		line += ", and also " + strings.Join(u.Others, " ")
	}
	if u.Kind == linkage.Ncurses || u.Kind == linkage.Terminfo {
		line += describeCoverage(u)
	}
	return line
}

// terminfoExports is what libtermcap-tinfo exports, separated by commas. make sets it.
var terminfoExports string

func describeCoverage(u *linkage.Usage) string {
	if terminfoExports == "" {
		return ""
	}
	served := strings.Split(terminfoExports, ",")
	lacking := slices.DeleteFunc(slices.Clone(u.NcursesImports), func(name string) bool { return slices.Contains(served, name) })
	if len(lacking) > 0 {
		return "; libtermcap-tinfo does not serve these imports: " + strings.Join(lacking, " ")
	}
	return "; libtermcap-tinfo serves all its imports"
}

func describeMiss(m standin.Miss) string {
	if m.Missing != "" {
		return fmt.Sprintf("%s needs %s, which the loader will not find; link it with -Wl,-rpath and that library's directory, "+
			"or set LD_LIBRARY_PATH to run it", m.File, m.Missing)
	}
	return fmt.Sprintf("%s gets its termcap calls from ncurses; if the build clears its environment, "+
		"put the flags from \"pkg-config --cflags --libs termcap-standin\" first in its compiles and links", m.File)
}
