package convert

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"libtermcap/internal/convert/standard"
	"libtermcap/pkg/tinfo"
)

// sourceName matches the extended names that tic reads as they were meant.
var sourceName = regexp.MustCompile(`^\w[\w+.-]*$`)

// Source returns the entry as terminfo source for tic -x, with a line for each capability so that it suits diff. It also
// returns the extended names that source cannot hold, since tic would refuse them or take them for standard ones.
func (t *Terminfo) Source() (text string, leftOut []string) {
	var out strings.Builder
	out.WriteString(t.sourceHeader() + ",\n")
	inOrder := slices.SortedStableFunc(slices.Values(t.Capabilities), func(a, b tinfo.Capability) int {
		return cmp.Or(cmp.Compare(a.Kind, b.Kind), rank(a)-rank(b), cmp.Compare(a.Name, b.Name))
	})
	for _, c := range inOrder {
		_, isStandard := standard.Named(c.Name)
		switch {
		case c.Extended && (isStandard || c.Name == "use" || !sourceName.MatchString(c.Name)):
			leftOut = append(leftOut, c.Name)
		case c.Kind == tinfo.Flag:
			fmt.Fprintf(&out, "\t%s,\n", c.Name)
		case c.Kind == tinfo.Number:
			fmt.Fprintf(&out, "\t%s#%d,\n", c.Name, c.Number)
		default:
			fmt.Fprintf(&out, "\t%s=%s,\n", c.Name, escapeForSource(c.Text))
		}
	}
	return out.String(), leftOut
}

// sourceHeader always has a description after several names, since tic takes the last of several for one.
func (t *Terminfo) sourceHeader() string {
	names := slices.Clone(t.Names)
	for i, name := range names {
		names[i] = strings.Map(underscoreIfUnfit, name)
	}
	description := t.Description
	if description == "" && len(names) > 1 {
		description = names[0] + " terminal"
	}
	return header(names, strings.Map(blankIfUnfitForSource, description))
}

func underscoreIfUnfit(r rune) rune {
	if r <= ' ' || r > '~' || strings.ContainsRune(`,:/\=#`, r) {
		return '_'
	}
	return r
}

func blankIfUnfitForSource(r rune) rune {
	if r == ',' || r == '\\' || !unicode.IsPrint(r) {
		return ' '
	}
	return r
}

func escapeForSource(value string) string {
	var out strings.Builder
	for i := range len(value) {
		// After a percent sign, tic takes ^ for the operator.
		followsPercent := i > 0 && value[i-1] == '%'
		switch c := value[i]; {
		case c == '\x1b':
			out.WriteString(`\E`)
		case c == '\n':
			out.WriteString(`\n`)
		case c == '\r':
			out.WriteString(`\r`)
		case c == ' ':
			out.WriteString(`\s`)
		case c == ',' || c == '\\' || c == '^':
			out.Write([]byte{'\\', c})
		case 1 <= c && c <= 26 && !followsPercent:
			out.Write([]byte{'^', '@' + c})
		case c < ' ' || c > '~':
			fmt.Fprintf(&out, `\%03o`, c)
		default:
			out.WriteByte(c)
		}
	}
	return out.String()
}
