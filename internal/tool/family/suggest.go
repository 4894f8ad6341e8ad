package family

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/database"
	"libtermcap/internal/tool/quote"
)

// Trim removes the blanks and control characters around a name.
func Trim(name string) string {
	return strings.TrimFunc(name, func(r rune) bool { return unicode.IsSpace(r) || !unicode.IsPrint(r) })
}

// likeness is how a known name is close to the one that was given. A lower one is closer.
type likeness int

const (
	sameName likeness = iota
	otherCase
	otherPunctuation // or an unfinished last word
	mistypedVariant
	sameFamily
	mistypedFamily
	unlike
)

type candidate struct {
	name     string
	likeness likeness
	colours  int
	variants int
	isCommon bool
}

// Suggest returns a few usable terminals that may have been meant, the likeliest first.
func Suggest(name string, search database.Search) (names []string) {
	const most, mostTried = 5, 50
	var all []candidate
	common := strings.Fields(builtin.Names)
	for known, err := range search.All() {
		isFragment := strings.Contains(known.Name, "+") && known.Origin.Line == 0 // It is for building other entries.
		if err != nil || known.Name == name || isFragment || quote.Printable(known.Name) != known.Name {
			continue
		}
		if l := compare(Trim(name), known.Name); l != unlike {
			colours, others := cutColours(parts(known.Name)[1:])
			all = append(all, candidate{known.Name, l, colours, len(others), slices.Contains(common, known.Name)})
		}
	}
	slices.SortStableFunc(all, closerFirst)

	for _, c := range all[:min(len(all), mostTried)] {
		if entry, err := search.Load(c.name); err == nil && len(names) < most {
			if _, canMove := entry.Str("cm"); canMove || c.likeness <= otherCase {
				names = append(names, c.name)
			}
		}
	}
	return names
}

func closerFirst(a, b candidate) int {
	order := cmp.Or(int(a.likeness-b.likeness), b.variants-a.variants, b.colours-a.colours)
	switch {
	case order != 0 || a.isCommon == b.isCommon:
		return order
	case a.isCommon:
		return -1
	}
	return 1
}

// compare allows one slip of the fingers. With more, most names are close to some unrelated
// terminal.
func compare(name, known string) likeness {
	const shortestMistyped = 4
	lower, knownLower := strings.ToLower(name), strings.ToLower(known)
	given, other := parts(name), parts(known)
	switch {
	case name == known:
		return sameName
	case lower == knownLower:
		return otherCase
	case given[0] == other[0] && len(other) > len(given): // screen-256color-s is no way to write screen-256colors.
		return unlike
	case lettersAndDigits(lower) == lettersAndDigits(knownLower), isUnfinished(lower, knownLower):
		return otherPunctuation
	case given[0] == other[0] && len(given) == len(other) && isOneSlip(lower, knownLower):
		return mistypedVariant
	case !claimsNoMore(other[1:], given[1:]):
		return unlike
	case given[0] == other[0]:
		return sameFamily
	case len(given[0]) >= shortestMistyped && isOneSlip(given[0], other[0]):
		return mistypedFamily
	}
	return unlike
}

// claimsNoMore reports whether some variants have no more colours than the given ones, and nothing
// else that those lack.
func claimsNoMore(variants, given []string) bool {
	colours, others := cutColours(variants)
	givenColours, _ := cutColours(given)
	isNew := func(variant string) bool { return !slices.Contains(given, variant) }
	return colours <= givenColours && !slices.ContainsFunc(others, isNew)
}

// isUnfinished reports whether a name stops in the middle of a name that ends in "color", as
// xterm-256 does.
func isUnfinished(name, whole string) bool {
	rest, isStart := strings.CutPrefix(whole, name)
	return isStart && rest != "" && strings.HasSuffix("color", rest) && !strings.HasSuffix(name, "-")
}

func lettersAndDigits(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, name)
}

// isOneSlip reports whether two words differ by one added, dropped or changed byte, or by two bytes
// that are swapped.
func isOneSlip(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	isSwap := len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
	return len(a) <= 1 && len(b) <= 1 || isSwap
}
