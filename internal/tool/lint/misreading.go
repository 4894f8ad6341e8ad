package lint

import (
	"fmt"
	"slices"
	"strings"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/standard"
	"libtermcap/internal/tool/lazy"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// This file is about fields that the library reads otherwise than their writer meant.

var (
	// trailingComment matches a comment after a field's colon, or after the backslash that
	// continues a line.
	trailingComment = lazy.Regexp(`^(\\[ \t]*|[ \t]+)#([ \t#]|\w\w|$)|^#[ \t]`)
	strayBackslash  = lazy.Regexp(`^\\:?(\w\w[=#].*)`)
	// openSequence matches a string that ends inside a control sequence, where a colon may well
	// come next.
	openSequence = lazy.Regexp(`\\(E|e|033)\[([0-9;?]|%p?\w)*$`)
	// fragment matches the names that no vendor would choose.
	fragment = lazy.Regexp(`^.$|^\W|^\d|[%^\\;\[\]]`)
)

var kindNames = [...]string{tinfo.Flag: "flag", tinfo.Number: "number", tinfo.String: "string"}

// misreading says why a field would be misread, and what was probably meant if a valid guess can be
// made. It returns "" for a field that is read as it was meant.
func misreading(field fieldInContext) string {
	if field.Kind == tcparse.Parent || isStandard(field.Field) {
		return ""
	}
	name, value := string(field.Name()), string(field.Value())
	afterName := string(field.Text[len(name):])
	if field.Kind == tcparse.Flag && field.next.Kind == tcparse.Flag &&
		fragment().Match(field.next.Text) {
		value = string(field.next.Text) // The colon before it was meant to be = or #.
	}
	words := strings.FieldsFunc(name, func(r rune) bool {
		return r == ' ' || r == '\t' || r == ',' && len(name) > 2
	})
	stray := strayBackslash().FindSubmatch(field.Text)
	named, isTerminfoName := standard.Named(name)
	withID, isID := standard.WithID(name)

	switch {
	case trailingComment().Match(field.Text):
		return "a comment must have a line of its own"
	case len(words) > 1:
		return withGuess("a colon is missing", strings.Join(words, ":")+afterName)
	case len(words) == 1 && words[0] != name:
		return withGuess("the id has a stray blank or comma", words[0]+afterName)
	case stray != nil:
		return withGuess("the id has a stray backslash", string(stray[1]))
	case isRestOfString(field):
		return fmt.Sprintf(`a colon has ended %.60s; a colon in a string is \072`,
			field.previous.Text)
	case name == "use" || name == "tc":
		return withGuess("a parent is named with tc=", "tc="+orDots(value))
	case len(name) > 2 && isTerminfoName:
		return withGuess(name+" is terminfo's name", written(named, field.Kind, value))
	case isID && isClassicID(name):
		return withGuess(name+" is a "+kindNames[withID.Kind], written(withID, field.Kind, value))
	}
	return ""
}

// forms gives the form of the field that has a capability of each kind.
var forms = [...]tcparse.Kind{
	tinfo.Flag: tcparse.Flag, tinfo.Number: tcparse.Number, tinfo.String: tcparse.String,
}

// isStandard reports whether a field has a standard id, in a form that suits that id.
func isStandard(field tcparse.Field) bool {
	for kind, form := range forms {
		hasID := standard.IndexOf(tinfo.Kind(kind), string(field.Name())) >= 0
		if hasID && (field.Kind == form || field.Kind == tcparse.Cancelled) {
			return true
		}
	}
	return false
}

// withGuess adds what was probably meant, unless that would be faulty too.
func withGuess(fault, guess string) string {
	for field := range entry.Fields(guess).All {
		name := string(field.Name())
		_, isID := standard.WithID(name)
		suitsID := isStandard(field) || len(name) == 2 && (!isID || !isClassicID(name))
		if !suitsID || string(field.Value()) != dots && len(faultsInValue(field)) > 0 {
			return fault
		}
	}
	return fmt.Sprintf("%s; probably %.120s", fault, guess)
}

// isRestOfString takes an odd id of two characters for a vendor's own, unless it follows an
// unfinished sequence.
func isRestOfString(field fieldInContext) bool {
	return field.previous.Kind == tcparse.String && fragment().Match(field.Name()) &&
		(len(field.Name()) != 2 || field.Kind == tcparse.Flag &&
			openSequence().Match(field.previous.Text))
}

var (
	// reusedIDs are in lower case like termcap's own, but vendors used them for other things before
	// terminfo took them.
	reusedIDs = strings.Fields("pl pk px pn ci dv xl cc sa sp fh op oc wi bx")
	// capitalIDs have had only their standard meaning, although they start with a capital as most
	// vendors' ids do.
	capitalIDs = strings.Fields("Co AF AB Sf Sb AL DL DC IC DO LE RI UP SF SR")
)

// isClassicID reports whether a standard id can only mean the standard capability.
func isClassicID(id string) bool {
	return 'a' <= id[0] && id[0] <= 'z' && !slices.Contains(reusedIDs, id) ||
		slices.Contains(capitalIDs, id)
}

// written returns a field as it would stand for a standard capability.
func written(c standard.Capability, kind tcparse.Kind, value string) string {
	switch {
	case kind == tcparse.Cancelled, c.Kind == tinfo.Flag &&
		(value == "false" || value == "no" || value == "0"):
		return c.ID() + "@"
	case c.Kind == tinfo.Flag:
		return c.ID()
	case c.Kind == tinfo.Number:
		return c.ID() + "#" + orDots(value)
	}
	return c.ID() + "=" + orDots(value)
}

// dots stands in a guess for a value that is not known.
const dots = "..."

func orDots(value string) string {
	if value == "" {
		return dots
	}
	return value
}
