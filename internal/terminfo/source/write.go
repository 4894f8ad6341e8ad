package source

import (
	"cmp"
	"fmt"
	"math"
	"math/bits"
	"slices"
	"strings"
	"sync"

	"libtermcap/internal/core/standard"
	"libtermcap/internal/core/syntax"
	"libtermcap/internal/terminfo"
	"libtermcap/pkg/tinfo"
)

// Programs parse what infocmp prints, so the order, the spelling and the wrapping are all ncurses'.

// Layout is the width of a line. Each kind of capability starts one, which has as many as fit.
type Layout int

// The layouts with a special meaning.
const (
	Filled     Layout = 0 // The width is the usual one.
	OnePerLine Layout = 1
	OneLine    Layout = math.MaxInt32
)

// Style is how an entry is written.
type Style struct {
	Layout Layout
	// The names are those of term.h's macros, and the result is only for reading.
	HasLongNames    bool
	SortsByLongName bool
}

// Write returns an entry as source, with a use= for each of some parents.
func (s Style) Write(e *terminfo.Entry, uses ...string) string {
	var groups [tinfo.String + 1][]string
	for _, c := range s.Sorted(e.Capabilities) {
		if c.State != tinfo.Absent {
			groups[c.Kind] = append(groups[c.Kind], s.field(c))
		}
	}
	for _, parent := range uses {
		groups[tinfo.String] = append(groups[tinfo.String], "use="+parent)
	}
	names := e.NamesField()
	if syntax.SourceNames(names+",am,") != names { // A comma there would start a field.
		names = strings.ReplaceAll(names, ",", " ")
	}
	return s.Layout.Arrange(names, groups[:], terminfoPunctuation)
}

// Punctuation is what differs between the layouts of terminfo source and of termcap text.
type Punctuation struct {
	End   string // follows each field
	Gap   string // stands between two fields on one line
	Break string // stands between two lines
}

var terminfoPunctuation = Punctuation{",", " ", "\n\t"}

// Arrange lays out an entry whose fields are already spelled.
func (l Layout) Arrange(names string, groups [][]string, p Punctuation) string {
	const indent = 8
	width := l.Width()
	var out strings.Builder
	out.WriteString(names + p.End)
	for _, fields := range groups {
		column := width // As in ncurses, this counts no punctuation.
		for _, field := range fields {
			switch {
			case l == OneLine:
			case column+len(field)+len(p.End+p.Gap) > width:
				out.WriteString(p.Break)
				column = indent
			default:
				out.WriteString(p.Gap)
			}
			out.WriteString(field + p.End)
			column += len(field)
		}
	}
	return out.String() + "\n"
}

// Sorted orders capabilities by kind, with the standard ones first, and then by name. Extended ones
// come in order of name too, as tic stores them.
func (s Style) Sorted(capabilities []terminfo.Capability) []terminfo.Capability {
	rank := func(c terminfo.Capability) int {
		if c.Extended {
			return 2*int(c.Kind) + 1
		}
		return 2 * int(c.Kind)
	}
	sortKey := Style{HasLongNames: s.SortsByLongName}.Name
	capabilities = slices.Clone(capabilities)
	slices.SortStableFunc(capabilities, func(a, b terminfo.Capability) int {
		return cmp.Or(rank(a)-rank(b), strings.Compare(sortKey(a), sortKey(b)))
	})
	return capabilities
}

var longNames = sync.OnceValue(func() (all [tinfo.String + 1][]string) {
	for kind := range all {
		all[kind] = strings.Fields(standard.LongNames(tinfo.Kind(kind)))
	}
	return all
})

// Name returns what a capability is called in this style.
func (s Style) Name(c terminfo.Capability) string {
	if !s.HasLongNames || c.Extended {
		return c.Name
	}
	known, _ := standard.Named(c.Name)
	return longNames()[known.Kind][known.Index]
}

func (s Style) field(c terminfo.Capability) string {
	switch name := s.Name(c); {
	case c.State == tinfo.Cancelled:
		return name + "@"
	case c.Kind == tinfo.Flag:
		return name
	case c.Kind == tinfo.Number && isNearPowerOfTwo(c.Number):
		return fmt.Sprintf("%s#%#x", name, c.Number)
	case c.Kind == tinfo.Number:
		return fmt.Sprintf("%s#%d", name, c.Number)
	default:
		return name + "=" + s.Escape(c.Text)
	}
}

// isNearPowerOfTwo reports whether a number of over eight bits reads better in hexadecimal.
func isNearPowerOfTwo(number int32) bool {
	const near = 16
	raised := uint32(number) + near
	return number > 255 && raised-1<<(bits.Len32(raised)-1) < 2*near
}

// Width returns how many columns a line may have.
func (l Layout) Width() int { return int(cmp.Or(l, 60)) }
