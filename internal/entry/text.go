package entry

import (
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

	kept := min(len(names)+1, len(resolved))
	for len(fields) > 0 {
		var field tcparse.Field
		field, fields = tcparse.CutField(fields)
		if field.Kind == tcparse.Ignored || field.Kind == tcparse.Parent {
			continue
		}
		if name := field.Name(); len(name) == 2 {
			if e.mentions(idOf(name)) {
				continue
			}
			kind, value := e.decode(field, &stored)
			if !e.table.add(kind, idOf(name), value) {
				return nil, tcparse.ErrTooLarge
			}
		}
		if kept += copy(resolved[kept:], field.Text); kept < len(resolved) {
			resolved[kept] = ':'
			kept++
		}
	}
	return resolved[:kept], nil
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
