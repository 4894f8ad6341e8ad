package main

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"libtermcap/internal/core/builtin"
	"libtermcap/pkg/termcap"
)

func trimInvisible(name string) string {
	return strings.TrimFunc(name, func(r rune) bool { return unicode.IsSpace(r) || !unicode.IsPrint(r) })
}

// closeNames returns a few usable terminals that may have been meant, the likeliest first.
func closeNames(name string, search termcap.Search) (names []string) {
	const most, mostTried = 5, 50
	type candidate struct {
		name           string
		distance, rank int
	}
	var all []candidate
	common, bare := strings.Fields(builtin.Names), trimInvisible(name)
	for terminal, err := range search.All() {
		// A name with a + is a fragment, for building other entries.
		if err != nil || terminal.Name == name || strings.Contains(terminal.Name, "+") && terminal.Origin.Line == 0 {
			continue
		}
		if distance, isClose := nameDistance(bare, terminal.Name); isClose && printable(terminal.Name) == terminal.Name {
			c := candidate{terminal.Name, distance, 1}
			if slices.Contains(common, c.name) {
				c.rank = 0
			}
			all = append(all, c)
		}
	}
	slices.SortStableFunc(all, func(a, b candidate) int { return cmp.Or(a.distance-b.distance, a.rank-b.rank, len(b.name)-len(a.name)) })
	for _, c := range all[:min(len(all), mostTried)] {
		if entry, err := search.Load(c.name); err == nil && len(names) < most {
			if _, canMove := entry.Str("cm"); canMove || c.distance <= 0 {
				names = append(names, c.name)
			}
		}
	}
	return names
}

// nameDistance is least for the same name, then for another case, and then for other punctuation or an unfinished last
// word. After those come slips of the fingers, and last the terminals that the name is a variant of.
func nameDistance(name, other string) (distance int, isClose bool) {
	const variant = 10
	lower, otherLower := strings.ToLower(name), strings.ToLower(other)
	tolerance, excess := min(1+len(name)/4, 3), len(other)-len(name)
	switch {
	case name == other:
		return -1, true
	case lower == otherLower:
		return 0, true
	case lettersAndDigits(lower) == lettersAndDigits(otherLower), isUnfinished(lower, otherLower):
		return 1, true
	case -tolerance <= excess && excess <= tolerance && editDistance(lower, otherLower) <= tolerance:
		return 1 + editDistance(lower, otherLower), true
	}
	family, isColour := strings.CutSuffix(other, "-256color")
	sameColours := isColour && strings.HasPrefix(lower, family+"-") && strings.HasSuffix(lower, "256color")
	return variant, sameColours || strings.HasPrefix(lower, other+"-")
}

// isUnfinished reports whether a name stops in the middle of a name that ends in "color", as xterm-256 does.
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

// editDistance counts insertions, deletions, substitutions, and swaps of neighbours.
func editDistance(a, b string) int {
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			switch {
			case i == 0 || j == 0:
				d[i][j] = i + j
			case a[i-1] == b[j-1]:
				d[i][j] = d[i-1][j-1]
			default:
				d[i][j] = 1 + min(d[i-1][j], d[i][j-1], d[i-1][j-1])
				if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
					d[i][j] = min(d[i][j], 1+d[i-2][j-2])
				}
			}
		}
	}
	return d[len(a)][len(b)]
}
