package convert

import (
	"slices"

	"libtermcap/internal/convert/standard"
	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/search"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// TerminfoParent is a terminfo entry that a text entry names with tc=.
//
// By termcap ids, the child inherits the parent's termcap view. That view lacks long extended names and has a trimmed
// sgr0. So by terminfo names, the child inherits from the compiled entry itself.
type TerminfoParent struct {
	compiled []byte
	before   []byte // the child's text that takes precedence over this parent
	added    []byte // the parent's termcap view, as text
}

// NewTerminfoParent copies what a tc= field has led to.
func NewTerminfoParent(link search.Link) TerminfoParent {
	_, before := tcparse.CutNames(link.Before)
	return TerminfoParent{slices.Clone(link.Compiled), slices.Clone(before), slices.Clone(link.Added)}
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
func (p TerminfoParent) inheritedCapabilities() (capabilities []tinfo.Capability, ids []string) {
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
