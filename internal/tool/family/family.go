// Package family reads terminals' names. As term(7) describes, a name is a family, such as xterm,
// and then any number of variants, each after a hyphen.
package family

import (
	"slices"
	"strconv"
	"strings"

	"libtermcap/internal/tool/lazy"
)

var (
	// imitated matches the families whose names other terminals claim too.
	imitated = lazy.Regexp(`^(xterm|vt\d+|ansi|linux|dumb|screen|tmux|rxvt)$`)
	// usualVariant matches the variants that name a feature or a version, rather than some other
	// terminal.
	usualVariant = lazy.Regexp(`^(\d*colou?rs?|direct\d*|\d+bits?|truecolou?r|mono|bce|new|debian|xfree86|.{1,2})$`)

	paletteVariant = lazy.Regexp(`^(\d{1,5})colou?rs?$`)
	directVariant  = lazy.Regexp(`^(direct|24bits?|truecolou?r|rgb)$`)
)

// parts returns a name's family and its variants, in lower case. It never returns an empty list.
func parts(name string) []string {
	return strings.Split(strings.ReplaceAll(strings.ToLower(name), ".", "-"), "-")
}

// IsGeneric reports whether many different terminals go by a name, as they do by xterm-256color.
func IsGeneric(name string) bool {
	all := parts(name)
	isOwn := func(variant string) bool { return !usualVariant().MatchString(variant) }
	return imitated().MatchString(all[0]) && !slices.ContainsFunc(all[1:], isOwn)
}

// Of returns a name's family in lower case. A terminal that only borrows xterm's name, as
// xterm-kitty does, has its own.
func Of(name string) string {
	all := parts(name)
	if all[0] == "xterm" && !IsGeneric(name) {
		return all[1]
	}
	return all[0]
}

// cutColours returns how many colours some variants claim, which may be 0, and the other variants.
func cutColours(variants []string) (colours int, others []string) {
	for _, variant := range variants {
		if match := paletteVariant().FindStringSubmatch(variant); match != nil {
			colours, _ = strconv.Atoi(match[1]) // The pattern allows only a short number.
		} else if directVariant().MatchString(variant) {
			colours = 1 << 24
		} else {
			others = append(others, variant)
		}
	}
	return colours, others
}
