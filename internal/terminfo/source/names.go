package source

import (
	"strings"

	"libtermcap/internal/core/standard"
	"libtermcap/internal/core/syntax"
	"libtermcap/internal/terminfo"
)

// isExtendedName allows the dot that starts a capability which was commented out.
func isExtendedName(name string) bool {
	name = strings.TrimPrefix(name, ".")
	isUnfit := func(r rune) bool {
		return r > '~' || !syntax.IsAlphanumeric(byte(r)) && !strings.ContainsRune("_+.-", r)
	}
	return name != "" && syntax.IsAlphanumeric(name[0]) && !strings.ContainsFunc(name, isUnfit)
}

// IsUnwritable reports whether tic would refuse a capability's name, or take it for another's.
func IsUnwritable(c terminfo.Capability) bool {
	if !c.Extended {
		return false
	}
	_, isStandard := standard.Named(c.Name)
	return isStandard || c.Name == "use" || c.Name == "tc" || !isExtendedName(c.Name)
}

// Writable returns a copy of an entry without the names that tic would refuse, or would take for
// something else. It also returns those names. The copy may be left with no name of its own.
func Writable(e *terminfo.Entry) (writable *terminfo.Entry, leftOut []string) {
	writable = e.Without(IsUnwritable)
	for _, c := range e.Capabilities {
		if IsUnwritable(c) {
			leftOut = append(leftOut, c.Name)
		}
	}
	var unfit []string
	writable.Names, unfit = terminfo.SplitNames(e.Names, syntax.IsName)
	leftOut = append(leftOut, unfit...)
	// tic would take the last of several names for the description.
	if writable.Description == "" && len(writable.Names) > 1 {
		writable.Description = writable.Names[0] + " terminal"
	}
	writable.Description = terminfo.Blanked(writable.Description, ',')
	return writable, leftOut
}
