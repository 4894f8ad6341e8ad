package entry

import (
	"bytes"

	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// LoadText takes an entry that has been joined with its parents. It returns that text, cut down in place to the
// names and the fields that count.
func (e *Entry) LoadText(resolved []byte) ([]byte, error) {
	if len(resolved) > usableStorage {
		return nil, tcparse.ErrTooLarge
	}
	names, fields := tcparse.CutNames(resolved)
	e.IsText, e.Variables, e.hasStandardSlots = true, tinfo.Variables{}, false
	e.table.truncate(0)
	stored := copy(e.Storage[:], names)
	e.Names = view(e.Storage[:stored])

	kept, anyColon := min(len(names)+1, len(resolved)), false
	for len(fields) > 0 {
		var field tcparse.Field
		field, fields = tcparse.CutField(fields)
		counts := field.Kind != tcparse.Ignored && field.Kind != tcparse.Parent
		if name := field.Name(); counts && len(name) == 2 {
			if counts = !e.mentions(idOf(name)); counts && !e.addField(field, &stored) {
				return nil, tcparse.ErrTooLarge
			}
		}
		hasColon := bytes.IndexByte(field.Text, ':') >= 0
		if anyColon = anyColon || hasColon; !counts && !hasColon {
			continue
		}
		if kept += copy(resolved[kept:], field.Text); kept < len(resolved) {
			resolved[kept] = ':'
			kept++
		}
	}
	if anyColon {
		e.addFieldsAfterEscapedColons(resolved[min(len(names)+1, kept):kept], &stored)
	}
	return resolved[:kept], nil
}

// addFieldsAfterEscapedColons finds the fields in a\:xx=b and a\:xx#1. The classic libraries split at every colon, and
// real files rely on it. Such a field yields to any other of its id, and to the limits.
func (e *Entry) addFieldsAfterEscapedColons(fields []byte, stored *int) {
	for len(fields) > 0 {
		var outer tcparse.Field
		outer, fields = tcparse.CutField(fields)
		for i, c := range outer.Text {
			rest := outer.Text[i+1:]
			if c != ':' || !startsField(rest) || e.mentions(idOf(rest)) || *stored+len(rest) >= usableStorage {
				continue
			}
			if rest[2] == '#' { // no more than a number needs, so that a long run of them takes linear time
				rest = rest[:min(len(rest), 64)]
			}
			if inner, _ := tcparse.CutField(rest); len(inner.Name()) == 2 {
				e.addField(inner, stored)
			}
		}
	}
}

func startsField(text []byte) bool {
	return len(text) > 2 && (text[2] == '=' || text[2] == '#') && text[0] != '.' && string(text[:3]) != "tc="
}

func (e *Entry) addField(field tcparse.Field, stored *int) bool {
	kind, value := e.decode(field, stored)
	return e.table.add(kind, idOf(field.Name()), value)
}

func (e *Entry) mentions(id ID) bool {
	return e.table.find(tinfo.String, id).id == id || e.table.find(tinfo.Flag, id).id == id ||
		e.table.find(tinfo.Number, id).id == id
}

// decode returns a field's value for the table. Like the classic libraries, it makes the best of a bad one.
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

// CopyFields writes as many whole fields of text, from [Entry.LoadText], as fit in dst with a NUL after them.
// If the names alone are too long, they are cut.
func CopyFields(dst, text []byte) {
	if len(dst) == 0 {
		return
	}
	n := min(len(text), len(dst)-1)
	if _, rest := tcparse.CutNames(text); n < len(text) && len(text)-len(rest) <= n {
		room := n
		for len(text)-len(rest) <= room {
			n = len(text) - len(rest)
			_, rest = tcparse.CutField(rest)
		}
	}
	dst[copy(dst, text[:n])] = 0
}
