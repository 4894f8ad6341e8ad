package entry

import (
	"bytes"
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
	names, fields := tcparse.CutNames(resolved)
	e.IsText, e.Variables, e.hasStandardSlots = true, parm.Variables{}, false
	e.table.truncate(0)
	stored := copy(e.Storage[:], names)
	e.Names = put.View(e.Storage[:stored])

	firstField := min(len(names)+1, len(resolved))
	kept, anyHasColon := firstField, false
	for field := range Fields(fields).All {
		isCapability := field.Kind != tcparse.Ignored && field.Kind != tcparse.Parent
		hasID := isCapability && len(field.Name()) == 2
		isHidden := hasID && e.mentions(idOf(field.Name()))
		if hasID && !isHidden && !e.addField(field, &stored) {
			return nil, errTooManyIDs
		}

		// A field that does not count is kept all the same if another field may be hiding inside
		// it.
		hasColon := bytes.IndexByte(field.Text, ':') >= 0
		anyHasColon = anyHasColon || hasColon
		if isCapability && !isHidden || hasColon {
			kept = keepField(resolved, kept, field.Text)
		}
	}
	if anyHasColon {
		e.addFieldsAfterEscapedColons(resolved[firstField:kept], &stored)
	}
	return resolved[:kept], nil
}

// keepField moves a field down to text[kept:], and returns the new length of what is kept.
func keepField(text []byte, kept int, field []byte) int {
	kept += copy(text[kept:], field)
	if kept < len(text) {
		text[kept] = ':'
		kept++
	}
	return kept
}

// addFieldsAfterEscapedColons finds the fields in a\:xx=b and a\:xx#1. The classic libraries split
// at every colon, and real files rely on it. Such a field is dropped if another has its id, or if
// it would pass a limit.
func (e *Entry) addFieldsAfterEscapedColons(fields Fields, stored *int) {
	for outer := range fields.All {
		for i, c := range outer.Text {
			rest := outer.Text[i+1:]
			if c != ':' || !startsField(rest) || e.mentions(idOf(rest)) ||
				*stored+len(rest) >= usableStorage {
				continue
			}
			// A number needs few bytes, and reading no more keeps a long run of numbers linear.
			if rest[2] == '#' {
				rest = rest[:min(len(rest), 64)]
			}
			if inner, _ := tcparse.CutField(rest); len(inner.Name()) == 2 {
				e.addField(inner, stored)
			}
		}
	}
}

func startsField(text []byte) bool {
	return len(text) > 2 && (text[2] == '=' || text[2] == '#') &&
		text[0] != '.' && string(text[:3]) != "tc="
}

func (e *Entry) addField(field tcparse.Field, stored *int) bool {
	kind, value := e.decode(field, stored)
	return e.table.add(kind, idOf(field.Name()), value)
}

func (e *Entry) mentions(id ID) bool {
	return e.table.find(tinfo.String, id).id == id || e.table.find(tinfo.Flag, id).id == id ||
		e.table.find(tinfo.Number, id).id == id
}

// decode returns a field's value for the table. Like the classic libraries, it makes the best of a
// bad one.
func (e *Entry) decode(field tcparse.Field, stored *int) (tinfo.Kind, int) {
	switch field.Kind {
	case tcparse.Flag:
		return tinfo.Flag, 1
	case tcparse.Number:
		number, _ := tcparse.ParseNumber(field.Value())
		return tinfo.Number, int(number)
	case tcparse.String:
		start := *stored
		n, _ := tcparse.Unescape(e.Storage[start:], field.Value())
		e.Storage[start+n] = 0
		*stored += n + 1
		return tinfo.String, start
	}
	return tinfo.Flag, tinfo.Cancelled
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
