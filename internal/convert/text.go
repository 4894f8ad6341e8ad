// Package convert writes an entry as termcap text, in its own notation or in the classic one.
package convert

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/standard"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// Text is an entry as termcap text.
type Text struct {
	Names  string
	Fields []Field
}

// Field is one capability, with its text as it stands between two colons.
type Field struct {
	Kind     tinfo.Kind
	ID, Text string
}

// Bytes returns the entry as one line.
func (t Text) Bytes() []byte {
	line := append(append(make([]byte, 0, 2*ClassicLimit), t.Names...), ':')
	for _, f := range t.Fields {
		line = append(append(line, f.Text...), ':')
	}
	return line
}

// Without returns a copy that lacks some fields.
func (t Text) Without(isUnwanted func(Field) bool) Text {
	return Text{t.Names, slices.DeleteFunc(slices.Clone(t.Fields), isUnwanted)}
}

// MarshalText returns the entry as one line of termcap text. Strings keep their notation.
func MarshalText(e *database.Entry) ([]byte, error) {
	text, _, err := write(e, e.Values)
	if err != nil {
		return nil, err
	}
	return text.Bytes(), nil
}

// Classic returns the entry in termcap's own notation, and also what it has left out.
// Related entries have most strings in common, so one memo should serve them all.
func Classic(e *database.Entry, memo Memo) (text Text, leftOut []string, err error) {
	values := make(database.Values, len(e.Values))
	for k, value := range e.Values {
		isSitesOwn := e.IsText && e.Lineage[k.ID] != translate.CompiledParent && MayBePrivate(k.ID)
		if text, isString := value.(string); isString && !isSitesOwn {
			value = memo.toClassic(questionFor(e, k.ID, text))
		}
		if value != nil {
			values[k] = value
		}
	}
	keepColour(e, values)
	if len(values) < len(e.Values) {
		dropBrokenGroups(e, values)
	}

	text, leftOut, err = write(e, values)
	for _, c := range e.Stored().Capabilities {
		if !c.LacksValue() && c.ID() == "" {
			leftOut = append(leftOut, c.Name)
		}
	}
	return text, leftOut, err
}

// Memo holds the strings that have been put into termcap's notation. One that cannot be said is nil.
type Memo map[question]any

type question struct {
	id, value     string
	fromText      bool
	rows, columns int
}

// questionFor sets the terms for one of an entry's strings. Programs cannot do without cm, so that
// need only reach every cell of the terminal's own screen.
func questionFor(e *database.Entry, id, value string) question {
	const largest = 160 // No terminal with such limits has more rows or columns.
	q := question{id, value, e.IsText, largest, largest}
	if id == "cm" {
		rows, _ := e.Num("li")
		columns, _ := e.Num("co")
		q.rows, q.columns = min(cmp.Or(rows, largest), largest), min(cmp.Or(columns, largest), largest)
	}
	return q
}

func (m Memo) toClassic(q question) any {
	classic, isKnown := m[q]
	if !isKnown {
		c := translate.Conversion{FromText: q.fromText, Rows: q.rows, Columns: q.columns,
			MayPadWithZeros: q.id == "cm"}
		room := make([]byte, len(q.value)+translate.ClassicGrowth)
		if n, ok := c.ToClassic(room, q.id, q.value); ok {
			classic = string(room[:n])
		}
		m[q] = classic
	}
	return classic
}

// dropBrokenGroups removes what would be of no use, or do harm, without a string that is left out.
func dropBrokenGroups(e *database.Entry, classic database.Values) {
	isBroken := map[string]bool{}
	for k := range e.Values {
		if classic[k] == nil {
			isBroken[terminfo.GroupOf(nameOf(k))] = true
		}
	}
	maps.DeleteFunc(classic, func(k database.Key, _ any) bool {
		return isBroken[terminfo.GroupOf(nameOf(k))] &&
			terminfo.Usefulness(nameOf(k)) < terminfo.Essential
	})
}

// nameOf returns terminfo's name for a capability.
func nameOf(k database.Key) string { return cmp.Or(standard.NameOf(k.Kind, k.ID), k.ID) }

// write spells some values in the entry's order, and returns the entry's ids that it has not.
func write(e *database.Entry, values database.Values) (text Text, leftOut []string, err error) {
	header := terminfo.Entry{Names: e.Names, Description: e.Description}
	text.Names = terminfo.Blanked(header.NamesField(), ':')
	text.Fields = make([]Field, 0, len(values))
	var room []byte
	for _, k := range e.Order {
		if values[k] == nil || !k.Packed().IsPrintable() || !k.Packed().Writable(k.Kind) {
			leftOut = append(leftOut, k.ID)
			continue
		}
		field := entry.Field{Kind: k.Kind, ID: k.Packed()}
		switch value := values[k].(type) {
		case int:
			field.Number = int32(value)
		case string:
			field.Text = []byte(value)
		}
		var length int
		room = slices.Grow(room[:0], 4*len(field.Text)+len("id#2147483647:"))
		room = room[:cap(room)]
		length, err = field.Render(room)
		if err != nil {
			break
		}
		text.Fields = append(text.Fields, Field{k.Kind, k.ID, string(room[:length-len(":")])})
	}
	if err != nil || len(text.Bytes()) > tcparse.MaxEntry {
		return Text{}, nil, fmt.Errorf("terminal %.64q as termcap text: %w", e.Name, tcparse.ErrTooLarge)
	}
	return text, leftOut, nil
}
