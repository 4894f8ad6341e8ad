// Package builtin holds the compiled terminfo entries of common terminals, for machines that have no database.
//
// They are string constants, which cost a process nothing until they are read. internal/tool/generate rewrites them.
package builtin

import (
	"cmp"
	"strings"
)

// Names lists the terminals that [Find] knows, separated by blanks.
const Names = installedNames + " xterm-kitty xterm-termite xterm-ghostty foot-extra foot-extra-direct"

// Find returns the compiled entry for a terminal, or "".
func Find(name string) string { return installed(cmp.Or(Substitute(name), name)) }

// Substitute returns the terminal whose entry [Find] gives for a name, or "" if the name needs no substitute.
// These are names under which terminals ship entries of their own. ncurses describes the same terminals by other names.
func Substitute(name string) string {
	switch name {
	case "xterm-kitty", "xterm-termite", "xterm-ghostty":
		return name[len("xterm-"):]
	case "foot-extra":
		return "foot"
	case "foot-extra-direct":
		return "foot-direct"
	}
	return ""
}

// ScreenSubstitute returns the terminal that serves for a name that has no entry anywhere, or "". GNU screen puts "screen."
// before the name of the terminal that it runs in.
func ScreenSubstitute(name string) string {
	switch outer, found := strings.CutPrefix(name, "screen."); {
	case !found || outer == "":
		return ""
	case strings.HasSuffix(outer, "256color"):
		return "screen-256color"
	}
	return "screen"
}
