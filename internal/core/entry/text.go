package entry

import (
	"errors"

	"libtermcap/internal/core/parm"
	"libtermcap/internal/core/put"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

var errTooManyIDs = errors.New("entry has more than 16,383 ids")

// Fields is what follows an entry's names in termcap text.
type Fields []byte

// All yields each field.
func (rest Fields) All(yield func(tcparse.Field) bool) {
	for len(rest) > 0 {
		var field tcparse.Field
		field, rest = tcparse.CutField(rest)
		if !yield(field) {
			return
		}
	}
}

// LoadText takes an entry that has been joined with its parents. It returns that text, cut down in
// place to the names and the fields that count.
func (e *Entry) LoadText(resolved []byte) ([]byte, error) {
	if len(resolved) > usableStorage {
		return nil, tcparse.ErrTooLarge
	}
	names, _ := tcparse.CutNames(resolved)
	e.IsText, e.Variables, e.hasStandardSlots = true, parm.Variables{}, false
	e.table.truncate(0)
	e.Used = copy(e.Storage[:], names)
	e.Names = put.View(e.Storage[:e.Used])

	firstField := min(len(names)+1, len(resolved))
	kept, mayHideFields := firstField, false
	for start := firstField; start < len(resolved); {
		field, rest := tcparse.CutField(resolved[start:])
		end := len(resolved) - len(rest)
		counts := field.Kind != tcparse.Ignored && field.Kind != tcparse.Parent
		if counts && len(field.Name()) == 2 {
			counts = !e.mentions(idOf(field.Text))
			if counts && !e.addField(field.Kind, field.Text) {
				return nil, errTooManyIDs
			}
		}
		// A field that does not count is kept all the same if another may be hiding inside it.
		mayHideFields = mayHideFields || field.HasColon
		if counts || field.HasColon {
			if kept < start {
				copy(resolved[kept:], resolved[start:end])
			}
			kept += end - start
		}
		start = end
	}
	if mayHideFields {
		e.addFieldsAfterEscapedColons(resolved[firstField:kept])
	}
	return resolved[:kept], nil
}

// addFieldsAfterEscapedColons finds the fields in a\:xx=b and a\:xx#1. The classic libraries split
// at every colon, and real files rely on it. Such a field is dropped if another has its id, or if
// it would pass a limit.
func (e *Entry) addFieldsAfterEscapedColons(fields Fields) {
	for outer := range fields.All {
		for i, c := range outer.Text {
			rest := outer.Text[i+1:]
			if c != ':' || !startsField(rest) || e.mentions(idOf(rest)) ||
				e.Used+len(rest) >= usableStorage {
				continue
			}
			// A number needs few bytes, and reading no more keeps a long run of numbers linear.
			if rest[2] == '#' {
				rest = rest[:min(len(rest), 64)]
			}
			if inner, _ := tcparse.CutField(rest); len(inner.Name()) == 2 {
				e.addField(inner.Kind, inner.Text)
			}
		}
	}
}

func startsField(text []byte) bool {
	return len(text) > 2 && (text[2] == '=' || text[2] == '#') &&
		text[0] != '.' && string(text[:3]) != "tc="
}

// addField takes a field with an id of two characters. It makes the best of a bad value, as the
// classic libraries do.
func (e *Entry) addField(form tcparse.Kind, field []byte) bool {
	kind, value := tinfo.Flag, tinfo.Cancelled
	switch form {
	case tcparse.Flag:
		value = 1
	case tcparse.Number:
		number, _ := tcparse.ParseNumber(field[len("id#"):])
		kind, value = tinfo.Number, int(number)
	case tcparse.String:
		kind, value = tinfo.String, e.Used
		n, _ := tcparse.Unescape(e.Storage[value:], field[len("id="):])
		e.Storage[value+n] = 0
		e.Used += n + 1
	}
	return e.table.add(kind, idOf(field), value)
}

func (e *Entry) mentions(id ID) bool {
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		if e.table.buckets[bucket(kind, id)] != 0 && e.table.find(kind, id).id == id {
			return true
		}
	}
	return false
}

// CopyFields writes as many whole fields of text, from [Entry.LoadText], as fit in dst with a NUL
// after them. If the names alone are too long, they are cut.
func CopyFields(dst, text []byte) {
	if len(dst) == 0 {
		return
	}
	room := len(dst) - 1
	length := min(len(text), room)
	if len(text) > room {
		_, rest := tcparse.CutNames(text)
		for len(text)-len(rest) <= room {
			length = len(text) - len(rest)
			_, rest = tcparse.CutField(rest)
		}
	}
	copy(dst, text[:length])
	dst[length] = 0
}
