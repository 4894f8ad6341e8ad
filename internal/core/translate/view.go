package translate

import (
	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/put"
	"libtermcap/internal/core/search"
	"libtermcap/internal/core/standard"
	"libtermcap/internal/core/wordwise"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// maxPerKind is more than the capabilities of one kind that an entry of either dialect can have.
const maxPerKind = 17 << 10

// View is an entry of either dialect as terminfo programs see it. It is large, and can be reused.
//
// Set a searcher's OnLink to [View.Inherit], load an entry, and then call [View.Fill].
type View struct {
	Names string
	Table []byte // Each string and each extended name is an offset in this, and ends in NUL.
	Kinds [tinfo.String + 1]Column

	IsLiteral bool // A text entry gets only what it states, and nothing that it implies.

	lineage    lineage
	translator Translator
	scratch    [tcparse.MaxEntry + MaxGrowth]byte
	// text is the table of a text entry. What does not fit is left out, but such an entry is far
	// beyond the size of any compiled one.
	text [3 * tcparse.MaxEntry]byte
}

// Column holds the capabilities of one kind: the standard ones in their order, and then the
// extended ones.
type Column struct {
	standard, extended int
	inherited          int // how many of the extended ones came from terminfo parents
	values, names      [maxPerKind]int32
}

// Values returns a value for each capability, as [tinfo.Section.Value] does.
func (c *Column) Values() []int32 { return c.values[:c.standard+c.extended] }

// Names returns the name of each extended capability.
func (c *Column) Names() []int32 { return c.names[:c.extended] }

func (c *Column) addExtended(name, value int) {
	if name >= 0 && c.standard+c.extended < maxPerKind {
		c.names[c.extended], c.values[c.standard+c.extended] = int32(name), int32(value)
		c.extended++
	}
}

// Text returns the string at an offset in the table.
func (v *View) Text(offset int32) string { return put.View(wordwise.BeforeNUL(v.Table[offset:])) }

// Find returns the value of a standard or extended capability, and reports whether there is one of
// that name. The value may still be [tinfo.Absent].
func (v *View) Find(name string) (kind tinfo.Kind, value int32, found bool) {
	if c, isStandard := standard.Named(name); isStandard {
		return c.Kind, v.Kinds[c.Kind].values[c.Index], true
	}
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		if i := v.findExtended(kind, name, v.Kinds[kind].extended); i >= 0 {
			return kind, v.Kinds[kind].values[i], true
		}
	}
	return 0, tinfo.Absent, false
}

// findExtended returns the position of a name among the first extended ones, or -1.
func (v *View) findExtended(kind tinfo.Kind, name string, count int) int {
	c := &v.Kinds[kind]
	for i, offset := range c.names[:count] {
		if v.Text(offset) == name {
			return c.standard + i
		}
	}
	return -1
}

// Fill makes this the view of an entry that a search has just found. It shares the entry's memory.
func (v *View) Fill(e *entry.Entry, found *search.Attempt) {
	v.Names = e.Names
	if !found.HasParents {
		v.lineage.isKnown, v.lineage.hasCompiled = false, false
	}
	if !e.IsText {
		v.fillFromCompiled(e.Storage[:e.CompiledSize], &e.Decoded)
		return
	}
	if !found.HasParents {
		v.empty()
	}
	for kind, id := range e.All {
		if v.OriginOf(id) != CompiledParent && id.IsPrintable() {
			v.addField(e, kind, id)
		}
	}
	if !v.lineage.hasCompiled && !v.IsLiteral {
		v.addImplied(e)
	}
	// ncurses refuses a generic entry. Termcap never did, so text may well have inherited the flag.
	v.Kinds[tinfo.Flag].values[standard.IndexOf(tinfo.Flag, "gn")] = tinfo.Absent
}

func (v *View) fillFromCompiled(file []byte, decoded *tinfo.Entry) {
	v.Table = file
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		c := &v.Kinds[kind]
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

// empty starts the view of a text entry.
func (v *View) empty() {
	v.Table = v.text[:0]
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		c := &v.Kinds[kind]
		c.standard, c.extended, c.inherited = tinfo.Count(kind), 0, 0
		for i := range c.standard {
			c.values[i] = tinfo.Absent
		}
	}
}

func (v *View) addField(e *entry.Entry, kind tinfo.Kind, id entry.ID) {
	code := v.translator.spell(id)
	switch kind {
	case tinfo.Flag:
		v.supply(kind, code, 1)
	case tinfo.Number:
		v.supply(kind, code, int(e.Number(id)))
	case tinfo.String:
		v.supply(kind, modernID(code, e.HasString), v.storeTranslated(code, e.Get(code)))
		// The vendor's id stays too, for the termcap programs that ask for it.
		if id := standardID(code, e); id != "" && !settles(e, id) {
			v.supply(kind, id, v.storeTranslated(id, e.Get(code)))
		}
	}
}

func (v *View) storeTranslated(id, value string) int {
	n := v.translator.String(v.scratch[:], id, value)
	return v.store(put.View(v.scratch[:min(n, len(v.scratch))]))
}

// supply gives a value to the capability with an id, unless it has one. An id that terminfo lacks,
// or any longer name, is that of an extended capability.
func (v *View) supply(kind tinfo.Kind, id string, value int) {
	i := standard.IndexOf(kind, id)
	if i < 0 {
		v.supplyExtended(kind, id, value)
	} else {
		v.supplyAt(kind, i, value)
	}
}

func (v *View) supplyExtended(kind tinfo.Kind, name string, value int) {
	if i := v.findExtended(kind, name, v.Kinds[kind].inherited); i >= 0 {
		v.supplyAt(kind, i, value)
	} else {
		v.Kinds[kind].addExtended(v.store(name), value)
	}
}

func (v *View) supplyAt(kind tinfo.Kind, i, value int) {
	if own := &v.Kinds[kind].values[i]; *own < 0 && value != tinfo.Absent {
		*own = int32(value)
	}
}

// store returns the offset of a string in the table, or [tinfo.Absent] if there is no room.
func (v *View) store(value string) int {
	start := len(v.Table)
	if len(value) >= len(v.text)-start {
		return tinfo.Absent
	}
	v.Table = v.text[:start+len(value)+1]
	v.Table[start+copy(v.Table[start:], value)] = 0
	return start
}
