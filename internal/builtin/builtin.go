// Package builtin holds the compiled terminfo entries of common terminals, for machines that have no database.
//
// They are string constants, which cost a process nothing until they are read.
package builtin

//go:generate go run ./generate entries.go

// Names lists the terminals that [Find] knows, separated by blanks.
const Names = installedNames + " xterm-kitty xterm-ghostty ghostty wezterm foot rio contour"

// Find returns the compiled entry for a terminal, or "".
func Find(name string) string {
	// These often arrive over ssh at a machine that has no entry for them.
	switch name {
	case "xterm-kitty":
		name = "kitty"
	case "xterm-ghostty", "ghostty", "wezterm", "foot", "rio", "contour":
		name = "xterm-256color"
	}
	return installed(name)
}
