package translate

import (
	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/put"
	"libtermcap/internal/core/search"
	"libtermcap/internal/core/wordwise"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// By ids, the child of a terminfo entry inherits that entry's termcap view. That view lacks the
// long extended names, and has values that are trimmed, moved or derived. So by terminfo's names
// the child inherits from the compiled entry itself, and nothing of that is ever translated.

// Origin says which part of a text entry first gives or cancels an id.
type Origin uint8

// The origins.
const (
	Unknown Origin = iota // Nothing mentions the id, or the entry has no parent.
	OwnField
	TextParent
	CompiledParent
)

// lineage is what the tc= fields of an entry have shown.
type lineage struct {
	isKnown     bool // The entry has a parent, so origins has been filled in.
	hasCompiled bool
	origins     [1 << 16]Origin
}

// OriginOf returns the origin of an id in the entry that was last loaded.
func (v *View) OriginOf(id entry.ID) Origin {
	if !v.lineage.isKnown {
		return Unknown
	}
	return v.lineage.origins[id]
}

// Inherit takes in one parent, and suits [search.Searcher.OnLink].
func (v *View) Inherit(link search.Link) (goOn bool) {
	l := &v.lineage
	_, earlier := tcparse.CutNames(link.Before)
	if link.IsFirst {
		v.empty()
		clear(l.origins[:])
		l.isKnown, l.hasCompiled = true, false
		l.note(earlier, OwnField)
	}
	switch {
	case link.Compiled == nil:
		l.note(link.Added, TextParent)
	case len(link.Added) > 0: // A parent that is named again adds nothing.
		v.inheritCompiled(link.Compiled, earlier)
		l.note(link.Added, CompiledParent)
		l.hasCompiled = true
	}
	return link.Err == nil
}

func (l *lineage) note(fields entry.Fields, origin Origin) {
	for field := range fields.All {
		name := field.Name()
		if len(name) == 2 && field.Kind != tcparse.Parent && l.originOf(put.View(name)) == Unknown {
			l.origins[entry.MakeID(name[0], name[1])] = origin
		}
	}
}

func (l *lineage) originOf(id string) Origin { return l.origins[entry.MakeID(id[0], id[1])] }

func (l *lineage) isFromText(id string) bool {
	return l.originOf(id) == OwnField || l.originOf(id) == TextParent
}

// inheritCompiled takes whatever the earlier fields do not give or cancel.
func (v *View) inheritCompiled(parent *entry.Entry, earlier []byte) {
	copied := func(kind tinfo.Kind, value int) int {
		if kind != tinfo.String || value < 0 {
			return value
		}
		return v.store(put.View(wordwise.BeforeNUL(parent.Storage[value:])))
	}
	standard, extended := &parent.Decoded.Standard, &parent.Decoded.Extended
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		for i := range tinfo.Count(kind) {
			id := tinfo.Code(kind, i)
			if !v.lineage.isFromText(id) && !v.lineage.isFromText(movedID(parent, id)) {
				v.supplyAt(kind, i, copied(kind, standard.Value(kind, i)))
			}
		}
		for i := range extended.Len(kind) {
			name := put.View(extended.Name(kind, i))
			if name != "" && !v.lineage.overrides(name, earlier) {
				v.supplyExtended(kind, name, copied(kind, extended.Value(kind, i)))
			}
		}
		v.Kinds[kind].inherited = v.Kinds[kind].extended
	}
}

// movedID returns the id under which a parent's termcap view has a string.
func movedID(parent *entry.Entry, id string) string {
	for i := range entry.Moves {
		if move := &entry.Moves[i]; move.From == id && !parent.HasString(id) {
			return move.To
		}
	}
	return id
}

// overrides reports whether some fields give or cancel an extended name. Text can only cancel a
// long one.
func (l *lineage) overrides(name string, fields entry.Fields) bool {
	if len(name) == 2 {
		return l.isFromText(name)
	}
	for field := range fields.All {
		if field.Kind == tcparse.Cancelled && put.View(field.Name()) == name {
			return true
		}
	}
	return false
}
