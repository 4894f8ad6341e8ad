package translate

import (
	"unsafe"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/wordwise"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// maxPerKind is more than the capabilities of one kind that an entry of either dialect can have.
const maxPerKind = 17 << 10

// Description is an entry of either dialect as terminfo programs see it. For each kind it has the standard capabilities
// in their order, and then the extended ones. It is large, and can be reused.
type Description struct {
	Table []byte // Each string and each extended name is an offset in this, and ends in NUL.
	Kinds [tinfo.String + 1]Column

	translator Translator
	text       [2 * tcparse.MaxEntry]byte // the table of a text entry
	scratch    [tcparse.MaxEntry]byte
}

// Column holds the capabilities of one kind.
type Column struct {
	standard, extended int
	values, names      [maxPerKind]int32
}

// Values returns a value for each capability, as [tinfo.Section.Value] does.
func (c *Column) Values() []int32 { return c.values[:c.standard+c.extended] }

// Names returns the name of each extended capability.
func (c *Column) Names() []int32 { return c.names[:c.extended] }

func (c *Column) addExtended(name, value int) {
	if c.standard+c.extended < maxPerKind {
		c.names[c.extended], c.values[c.standard+c.extended] = int32(name), int32(value)
		c.extended++
	}
}

// FromCompiled shares the memory of a compiled entry.
func (d *Description) FromCompiled(file []byte, decoded *tinfo.Entry) {
	d.Table = file
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		c := &d.Kinds[kind]
		c.standard, c.extended = tinfo.Count(kind), 0
		decoded.Standard.Values(kind, c.values[:c.standard])
		for i := range decoded.Extended.Len(kind) {
			// A name is part of the file, so what is left of the file's capacity gives its offset.
			if name := decoded.Extended.Name(kind, i); name != nil {
				c.addExtended(cap(file)-cap(name), decoded.Extended.Value(kind, i))
			}
		}
	}
}

// Parent is a terminfo entry that a text entry names with tc=. Its termcap view lacks the long extended names and has a
// trimmed sgr0, so those are taken from the compiled entry.
type Parent struct {
	File   []byte // empty if there is no such parent
	Fields []byte // the child's own fields, which take precedence
}

// FromText converts a text entry as termcap install does. It leaves out whatever does not fit the table.
func (d *Description) FromText(e *entry.Entry, parent Parent) {
	d.Table = d.text[:0]
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		c := &d.Kinds[kind]
		c.standard, c.extended = tinfo.Count(kind), 0
		for i := range c.standard {
			c.values[i] = tinfo.Absent
		}
	}
	for kind, id := range e.All {
		d.addField(e, kind, id)
	}
	d.set(tinfo.Flag, "gn", tinfo.Absent) // Termcap never heeded the flag, so a child may well have inherited it.

	if len(parent.File) > 0 {
		d.inherit(parent)
		return
	}
	addImplied := func(id, value string) { d.set(tinfo.String, id, d.store(value)) }
	hasTabs := d.translator.Implied(e, d.scratch[:], addImplied)
	if hasTabs {
		d.set(tinfo.Number, "it", TabWidth)
	}
}

func (d *Description) addField(e *entry.Entry, kind tinfo.Kind, id entry.ID) {
	d.scratch[0], d.scratch[1] = byte(id), byte(id>>8)
	code, room := view(d.scratch[:2]), d.scratch[2:]
	switch kind {
	case tinfo.Flag:
		d.set(kind, code, 1)
	case tinfo.Number:
		d.set(kind, code, int(e.Number(id)))
	case tinfo.String:
		if n := d.translator.String(room, code, e.Get(code)); n <= len(room) {
			d.set(kind, ModernID(code, e.HasString), d.store(view(room[:n])))
		}
	}
}

// set makes an id that terminfo lacks an extended capability.
func (d *Description) set(kind tinfo.Kind, id string, value int) {
	if i := StandardIndex(kind, id); i >= 0 {
		d.Kinds[kind].values[i] = int32(value)
	} else if name := d.store(id); name >= 0 {
		d.Kinds[kind].addExtended(name, value)
	}
}

// store returns the offset of a string in the table, or [tinfo.Absent] if there is no room.
func (d *Description) store(value string) int {
	start := len(d.Table)
	if len(value) >= len(d.text)-start {
		return tinfo.Absent
	}
	d.Table = d.text[:start+len(value)+1]
	d.Table[start+copy(d.Table[start:], value)] = 0
	return start
}

func (d *Description) inherit(parent Parent) {
	decoded, _ := tinfo.Decode(parent.File) // The search has loaded it, so it is sound.
	stringAt := func(offset int) int { return d.store(view(wordwise.BeforeNUL(parent.File[offset:]))) }
	if reset := decoded.Standard.Value(tinfo.String, StandardIndex(tinfo.String, "me")); reset >= 0 && !parent.overrides("me") {
		d.set(tinfo.String, "me", stringAt(reset))
	}
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		for i := range decoded.Extended.Len(kind) {
			name, value := view(decoded.Extended.Name(kind, i)), decoded.Extended.Value(kind, i)
			if len(name) <= 2 || value < 0 || parent.overrides(name) {
				continue
			}
			if kind == tinfo.String {
				value = stringAt(value)
			}
			d.set(kind, name, value)
		}
	}
}

func (p Parent) overrides(name string) bool {
	for rest := p.Fields; len(rest) > 0; {
		var field tcparse.Field
		field, rest = tcparse.CutField(rest)
		if view(field.Name()) == name && (len(name) == 2 || field.Kind == tcparse.Cancelled) {
			return true
		}
	}
	return false
}

func view(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }
