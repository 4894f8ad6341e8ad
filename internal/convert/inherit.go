package convert

import (
	"slices"

	"libtermcap/internal/convert/standard"
	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/search"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// Lineage says where a text entry's fields came from. The zero value is for an entry with no parent.
type Lineage struct {
	own      []byte // the entry's names and its own fields
	terminfo []terminfoParent
}

// With adds a copy of what a tc= field has led to. Each terminfo parent is kept whole, since termcap text cannot hold
// all that a child inherits from one.
func (l Lineage) With(link search.Link) Lineage {
	if l.own == nil {
		l.own = slices.Clone(link.Before)
	}
	if link.Compiled != nil && len(link.Added) > 0 {
		_, before := tcparse.CutNames(link.Before)
		l.terminfo = append(l.terminfo, terminfoParent{slices.Clone(link.Compiled), slices.Clone(before), slices.Clone(link.Added)})
	}
	return l
}

// ownIDs returns the ids of the entry's own fields, or nothing if it has no parent.
func (l Lineage) ownIDs() map[string]bool {
	_, fields := tcparse.CutNames(l.own)
	return mentionedIn(fields)
}

// fromTerminfo returns what the entry has from its terminfo parents, by terminfo's names and by ids.
func (l Lineage) fromTerminfo() (all []tinfo.Capability, hasID map[string]bool) {
	hasID = map[string]bool{}
	for _, parent := range l.terminfo {
		capabilities, ids := parent.inheritedCapabilities()
		all = append(all, capabilities...)
		for _, id := range ids {
			hasID[id] = true
		}
	}
	return all, hasID
}

// terminfoParent is a terminfo entry that a text entry names with tc=.
//
// By termcap ids, the child inherits the parent's termcap view. That view lacks long extended names and has a trimmed
// sgr0. So by terminfo names, the child inherits from the compiled entry itself.
type terminfoParent struct {
	compiled []byte
	before   []byte // the child's text that takes precedence over this parent
	added    []byte // the parent's termcap view, as text
}

// mentionedIn returns the ids that some fields set or cancel, and any longer names that they cancel.
func mentionedIn(fields []byte) map[string]bool {
	mentioned := map[string]bool{}
	for len(fields) > 0 {
		var field tcparse.Field
		field, fields = tcparse.CutField(fields)
		if field.Kind == tcparse.Cancelled || len(field.Name()) == 2 && field.Kind != tcparse.Parent {
			mentioned[string(field.Name())] = true
		}
	}
	return mentioned
}

// inheritedCapabilities returns the parent's capabilities that no earlier field overrides, and the ids that the child has from it.
func (p terminfoParent) inheritedCapabilities() (capabilities []tinfo.Capability, ids []string) {
	overridden := mentionedIn(p.before)
	for id := range mentionedIn(p.added) {
		if !overridden[id] {
			ids = append(ids, id)
		}
	}
	isOverridden := func(c tinfo.Capability) bool {
		if c.Extended {
			return overridden[c.Name]
		}
		s, _ := standard.Named(c.Name)
		isMoved := !mentionedIn(p.added)[s.ID]
		return overridden[s.ID] || isMoved && overridden[classicID(s.ID)]
	}
	return slices.DeleteFunc(decodeAll(p.compiled), isOverridden), ids
}

// classicID returns the id that the termcap view may move a string to, or "".
func classicID(id string) string {
	for _, move := range entry.Moves {
		if move.From == id {
			return move.To
		}
	}
	return ""
}

// decodeAll returns the capabilities of a compiled entry that has been loaded before, and so is known to be sound.
func decodeAll(compiled []byte) []tinfo.Capability {
	decoded, _ := tinfo.Decode(compiled)
	return decoded.Capabilities(compiled)
}
