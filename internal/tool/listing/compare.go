package listing

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"libtermcap/internal/core/standard"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/terminfo/source"
	"libtermcap/pkg/tinfo"
)

// Relation is how two entries stand to each other in a capability.
type Relation int

// The relations.
const (
	Different Relation = iota
	Common
	InNeither
)

// Comparison lists the capabilities in which two entries have some relation.
type Comparison struct {
	Format
	Wanted  Relation
	IsBrief bool // There are no headings, and a cancel is told from an absence.
}

// Write returns the list.
func (c Comparison) Write(first, second *terminfo.Entry) string {
	all := c.Sorted(c.candidates(first, second))
	var out strings.Builder
	for kind, heading := range []string{"booleans", "numbers", "strings"} {
		if !c.IsBrief {
			fmt.Fprintf(&out, "    comparing %s.\n", heading)
		}
		for _, wanted := range all {
			if wanted.Kind == tinfo.Kind(kind) {
				out.WriteString(c.line(valueIn(first, wanted), valueIn(second, wanted)))
			}
		}
	}
	if c.Wanted == InNeither {
		out.WriteString("\t!use.\n")
	}
	return out.String()
}

// candidates returns each capability that is to be compared, with no value.
func (c Comparison) candidates(first, second *terminfo.Entry) (all []terminfo.Capability) {
	for s := range standard.All {
		if c.HasExtended || s.IsInSystemV() {
			all = append(all, terminfo.Capability{Name: s.Name(), Kind: s.Kind,
				State: tinfo.Absent})
		}
	}
	for _, own := range slices.Concat(first.Capabilities, second.Capabilities) {
		bare := terminfo.Capability{Name: own.Name, Kind: own.Kind, State: tinfo.Absent,
			Extended: true}
		if own.Extended && c.HasExtended && !source.IsUnwritable(own) && !slices.Contains(all, bare) {
			all = append(all, bare)
		}
	}
	return all
}

func valueIn(e *terminfo.Entry, bare terminfo.Capability) terminfo.Capability {
	for _, c := range e.Capabilities {
		if c.Name == bare.Name && c.Kind == bare.Kind && c.Extended == bare.Extended {
			return c
		}
	}
	return bare
}

// line returns "" unless the two values have the wanted relation. As in ncurses, a flag that is
// absent is one that is false.
func (c Comparison) line(a, b terminfo.Capability) string {
	name, isFlag := c.Name(a), a.Kind == tinfo.Flag
	if c.IsTermcap && !a.Extended {
		name = a.ID()
	}
	inNeither := a.State == tinfo.Absent && b.State == tinfo.Absent && !isFlag
	switch {
	case c.Wanted == Different && a != b && isFlag && !c.IsBrief:
		return fmt.Sprintf("\t%s: %s:%s.\n", name, c.spell(a), c.spell(b))
	case c.Wanted == Different && c.spell(a) != c.spell(b):
		return fmt.Sprintf("\t%s: %s, %s.\n", name, c.spell(a), c.spell(b))
	case c.Wanted == Common && a == b && !inNeither:
		return fmt.Sprintf("\t%s= %s.\n", name, c.spell(a))
	case c.Wanted == InNeither && inNeither:
		return fmt.Sprintf("\t!%s.\n", name)
	}
	return ""
}

func (c Comparison) spell(value terminfo.Capability) string {
	switch {
	case value.Kind == tinfo.Flag && value.LacksValue():
		return "F"
	case value.Kind == tinfo.Flag:
		return "T"
	case value.LacksValue() && !c.IsBrief:
		return "NULL"
	case value.State == tinfo.Absent:
		return "-"
	case value.State == tinfo.Cancelled:
		return "@"
	case value.Kind == tinfo.Number:
		return strconv.Itoa(int(value.Number))
	}
	return "'" + c.Escape(value.Text) + "'"
}
