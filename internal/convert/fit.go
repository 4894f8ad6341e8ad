package convert

import (
	"fmt"
	"slices"
	"strings"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/terminfo"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// ClassicLimit is the longest entry that fits, with its NUL, in the buffer that old programs give
// tgetent.
const ClassicLimit = 1023

// Fit shortens the result of [Entry.MarshalClassic] to [ClassicLimit], and returns the ids that it
// has dropped. It drops what the entry inherits before what it has of its own, and otherwise the
// least useful first. If that is not enough, it keeps only the name that the entry was loaded by.
func (e *Entry) Fit(text []byte) (fitted []byte, dropped []string, err error) {
	return fit(text, e.Name, e.origins)
}

func fit(
	text []byte, name string, origins map[string]translate.Origin,
) (fitted []byte, dropped []string, err error) {
	names, rest := tcparse.CutNames(text)
	fields := slices.Collect(entry.Fields(rest).All)
	size := len(text)
	for _, group := range terminfo.LeastUsefulFirst(expendable(fields, origins)) {
		if size <= ClassicLimit {
			break
		}
		for _, c := range group {
			size -= c.Size
			dropped = append(dropped, c.ID)
		}
	}
	fields = slices.DeleteFunc(fields, func(f tcparse.Field) bool {
		return slices.Contains(dropped, string(f.Name()))
	})
	if size > ClassicLimit && slices.Contains(strings.Split(string(names), "|"), name) {
		names = []byte(name)
	}

	fitted = append(slices.Clone(names), ':')
	for _, field := range fields {
		fitted = append(fitted, field.Text...)
		fitted = append(fitted, ':')
	}
	if len(fitted) > ClassicLimit {
		return nil, nil, fmt.Errorf("movement, editing, attributes, arrow keys and colour alone take %d bytes, over %d", len(fitted), ClassicLimit)
	}
	return fitted, dropped, nil
}

// FieldKinds gives the form of the field that has a capability of each kind.
var FieldKinds = [...]tcparse.Kind{
	tinfo.Flag: tcparse.Flag, tinfo.Number: tcparse.Number, tinfo.String: tcparse.String,
}

// KindOf is the reverse of [FieldKinds].
func KindOf(field tcparse.Field) tinfo.Kind {
	return tinfo.Kind(slices.Index(FieldKinds[:], field.Kind))
}

// expendable returns the fields that may be dropped.
func expendable(fields []tcparse.Field, origins map[string]translate.Origin) (all []terminfo.Candidate) {
	for _, field := range fields {
		k := key{string(field.Name()), KindOf(field)}
		c := terminfo.Candidate{Name: k.name(), ID: k.id, Size: len(field.Text) + len(":")}
		c.Usefulness = terminfo.Usefulness(c.Name)
		if c.Usefulness == terminfo.Essential {
			continue
		}
		if origins[k.id] == translate.OwnField {
			c.Usefulness += terminfo.Essential // This ranks it above every inherited field.
		}
		all = append(all, c)
	}
	return all
}
