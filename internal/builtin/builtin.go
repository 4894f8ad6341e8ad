// Package builtin holds the compiled terminfo entries of common terminals, for machines that have no database.
//
// They are string constants, which cost a process nothing until they are read.
package builtin

//go:generate go run ./generate entries.go

import "strings"

// Names lists the terminals that [Find] knows, separated by blanks.
const Names = installedNames + " xterm-kitty xterm-termite xterm-ghostty ghostty wezterm foot foot-extra rio contour" +
	" foot-direct foot-extra-direct"

// Find returns the compiled entry for a terminal, or "".
func Find(name string) string {
	// These often arrive over ssh at a machine that has no entry for them.
	switch name {
	case "xterm-kitty", "xterm-termite":
		name = name[len("xterm-"):]
	case "xterm-ghostty", "ghostty", "wezterm", "foot", "foot-extra", "rio", "contour":
		name = "xterm-256color"
	case "foot-direct", "foot-extra-direct":
		name = "xterm-direct"
	}
	return installed(name)
}

// StandIn returns the terminal that serves for a name that has no entry anywhere, or "". GNU screen puts "screen."
// before the name of the terminal that it runs in.
func StandIn(name string) string {
	switch outer, found := strings.CutPrefix(name, "screen."); {
	case !found || outer == "":
		return ""
	case strings.HasSuffix(outer, "256color"):
		return "screen-256color"
	}
	return "screen"
}
