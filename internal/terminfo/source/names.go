package source

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"libtermcap/internal/core/standard"
	"libtermcap/internal/terminfo"
)

var (
	// terminalName and extendedName match the names that tic reads as they were meant.
	terminalName = regexp.MustCompile(`^[[:alnum:]][^[:^graph:]/\\|=,:#@]*$`)
	extendedName = regexp.MustCompile(`^[[:alnum:]][\w+.-]*$`)
)

// IsTerminalName reports whether source can hold a name for a terminal.
func IsTerminalName(name string) bool { return terminalName.MatchString(name) }

// Writable returns a copy of an entry without the names that tic would refuse, or would take for
// something else. It also returns those names. The copy may be left with no name of its own.
func Writable(e *terminfo.Entry) (writable *terminfo.Entry, leftOut []string) {
	writable = e.Without(func(c terminfo.Capability) bool {
		_, isStandard := standard.Named(c.Name)
		isUnfit := c.Extended && (isStandard || c.Name == "use" || !extendedName.MatchString(c.Name))
		if isUnfit {
			leftOut = append(leftOut, c.Name)
		}
		return isUnfit
	})
	writable.Names = slices.DeleteFunc(writable.Names, func(name string) bool {
		if !IsTerminalName(name) {
			leftOut = append(leftOut, name)
		}
		return !IsTerminalName(name)
	})
	if writable.Description == "" && len(writable.Names) > 1 { // tic takes the last of several for that.
		writable.Description = writable.Names[0] + " terminal"
	}
	writable.Description = strings.Map(blankIfUnfit, writable.Description)
	return writable, leftOut
}

func blankIfUnfit(r rune) rune {
	if r == ',' || r == '\\' || !unicode.IsPrint(r) {
		return ' '
	}
	return r
}
