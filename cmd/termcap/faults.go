package main

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"sync"

	"libtermcap/internal/convert"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// standard is a capability that terminfo(5) lists.
type standard struct {
	id   string
	kind tcparse.Kind
}

// standards gives the capabilities by id and by terminfo name. One id can have several kinds.
var standards = sync.OnceValues(func() (byID map[string][]standard, byName map[string]standard) {
	byID, byName = map[string][]standard{}, map[string]standard{}
	for kind, form := range []tcparse.Kind{tinfo.Flag: tcparse.Flag, tinfo.Number: tcparse.Number, tinfo.String: tcparse.String} {
		for i := range tinfo.Count(tinfo.Kind(kind)) {
			s := standard{tinfo.Code(tinfo.Kind(kind), i), form}
			byID[s.id], byName[tinfo.Name(tinfo.Kind(kind), i)] = append(byID[s.id], s), s
		}
	}
	return byID, byName
})

// faults returns what is wrong with a field. A vendor's own id is no fault.
func faults(previous, field, next tcparse.Field) (found []problem) {
	if field.Kind == tcparse.Ignored {
		return nil
	}
	if meant := misreading(previous, field, next); meant != "" {
		return []problem{{message: fmt.Sprintf("%.60s: %s", field.Text, meant)}}
	}
	add := func(fault string) {
		found = append(found, problem{message: fmt.Sprintf("%s in %.60s", fault, field.Text)})
	}
	switch field.Kind {
	case tcparse.Number:
		if _, err := tcparse.ParseNumber(field.Value()); err != nil {
			add("bad number")
		}
	case tcparse.String:
		value := make([]byte, len(field.Value()))
		n, err := tcparse.Unescape(value, field.Value())
		if err != nil {
			add("bad escape")
		}
		if bytes.IndexByte(value[:n], '%') >= 0 && convert.IsFormat(string(field.Name())) && hasBadCode(string(value[:n])) {
			add("bad % code")
		}
	}
	if bytes.IndexByte(field.Text, ':') >= 0 && swallowedField.Match(field.Text) {
		add(`\: joins two fields; probably a plain colon was meant`)
	}
	return found
}

var (
	swallowedField = regexp.MustCompile(`\\:\w\w[=#]`)
	strayBackslash = regexp.MustCompile(`^\\:?(\w\w[=#].*)`)
	// openSequence matches a string that ends inside a control sequence, where a colon may well come next.
	openSequence = regexp.MustCompile(`\\(E|e|033)\[([0-9;?]|%p?\w)*$`)
	// fragment matches the names that no vendor would choose.
	fragment = regexp.MustCompile(`^.$|^\W|^\d|[%^\\;\[\]]`)
)

// misreading says what was probably meant by a field that the library reads otherwise, or returns "".
func misreading(previous, field, next tcparse.Field) string {
	byID, byName := standards()
	name, value := string(field.Name()), string(field.Value())
	known := byID[name]
	for _, s := range known {
		if s.kind == field.Kind || field.Kind == tcparse.Cancelled {
			return ""
		}
	}
	if field.Kind == tcparse.Flag && next.Kind == tcparse.Flag && fragment.Match(next.Text) {
		value = string(next.Text) // after a colon that was meant for = or #
	}
	words := strings.FieldsFunc(name, func(r rune) bool { return r == ' ' || r == '\t' || r == ',' })
	rest := field.Text[len(name):]
	switch stray := strayBackslash.FindSubmatch(field.Text); {
	case field.Kind == tcparse.Parent:
	case len(words) > 1:
		return fmt.Sprintf("a colon is missing; probably %.60s%.60s", strings.Join(words, ":"), rest)
	case len(words) == 1 && words[0] != name:
		return fmt.Sprintf("the id has a stray blank or comma; probably %.60s%.60s", words[0], rest)
	case stray != nil:
		return fmt.Sprintf("the id has a stray backslash; probably %.60s", stray[1])
	case isRestOfString(previous, field):
		return fmt.Sprintf(`a colon has ended %.60s; a colon in a string is \072`, previous.Text)
	case name == "use" || name == "tc":
		return "a parent is named with tc=; probably tc=" + orDots(value)
	case len(name) > 2 && byName[name].id != "":
		return fmt.Sprintf("%s is terminfo's name; probably %s", name, written(byName[name], field.Kind, value))
	case len(known) > 0 && isClassicID(name):
		return fmt.Sprintf("%s is a %s; probably %s", name, kindNames[known[0].kind], written(known[0], field.Kind, value))
	}
	return ""
}

// isRestOfString takes an odd id of two characters for a vendor's own, unless it follows an unfinished sequence.
func isRestOfString(previous, field tcparse.Field) bool {
	return previous.Kind == tcparse.String && fragment.Match(field.Name()) &&
		(len(field.Name()) != 2 || field.Kind == tcparse.Flag && openSequence.Match(previous.Text))
}

// isClassicID leaves out those that vendors were using for other things before terminfo took them.
func isClassicID(id string) bool {
	return id[0] >= 'a' && id[0] <= 'z' && !strings.Contains(" pl pk px pn ci dv xl cc sa sp fh op oc wi bx ", " "+id+" ") ||
		strings.Contains(" Co AF AB Sf Sb AL DL DC IC DO LE RI UP SF SR ", " "+id+" ")
}

var kindNames = map[tcparse.Kind]string{tcparse.Flag: "flag", tcparse.Number: "number", tcparse.String: "string"}

// written returns a field as it would stand for a standard capability.
func written(s standard, kind tcparse.Kind, value string) string {
	switch {
	case kind == tcparse.Cancelled, s.kind == tcparse.Flag && (value == "false" || value == "no" || value == "0"):
		return s.id + "@"
	case s.kind == tcparse.Flag:
		return s.id
	case s.kind == tcparse.Number:
		return s.id + "#" + orDots(value)
	}
	return s.id + "=" + orDots(value)
}

func orDots(value string) string {
	if value == "" {
		return "..."
	}
	return fmt.Sprintf("%.60s", value)
}

// faultInNames looks for blanks round a name, which then has to be asked for with them.
func faultInNames(names string) string {
	if !strings.ContainsAny(names, " \t") {
		return ""
	}
	all, found := strings.Split(names, "|"), false
	for i, name := range all {
		all[i] = strings.TrimSpace(name)
		isDescription := i > 0 && i == len(all)-1 && strings.Contains(all[i], " ")
		found = found || all[i] != name && !isDescription
	}
	if !found {
		return ""
	}
	return fmt.Sprintf("%.60s: a name has a stray blank; probably %.60s", names, strings.Join(all, "|"))
}

func hasBadCode(format string) bool {
	if strings.Contains(format, "%p") {
		return tinfo.Parse(format).Malformed()
	}
	_, err := tcparse.Expand(nil, format, nil)
	return err == tcparse.ErrBadCode
}
