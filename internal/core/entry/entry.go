// Package entry holds one terminal description, of either dialect, as termcap programs see it. It
// never allocates.
package entry

import (
	"unsafe"

	"libtermcap/internal/core/parm"
	"libtermcap/internal/core/put"
	"libtermcap/internal/core/wordwise"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// Storage is where an entry keeps its strings. It is apart from the [Entry] so that they can
// outlive it.
type Storage [usableStorage + 16]byte

// usableStorage leaves two last words that are always zero, so that [wordwise.SizeWithNUL] stays
// inside the storage even while another thread refills it.
const usableStorage = tcparse.MaxEntry + 48

// Entry is a terminal description. Its zero value has no capabilities.
type Entry struct {
	Storage      *Storage    // The caller sets this before loading.
	Names        string      // the names and the description, separated by '|'
	IsText       bool        // The entry came from termcap text, not from terminfo.
	CompiledSize int         // For terminfo, Storage starts with a compiled entry of this size.
	Decoded      tinfo.Entry // that compiled entry
	Used         int         // how much of Storage holds strings
	Variables    parm.Variables

	// SkipsView is for a caller that wants only Decoded. A terminfo entry then answers for no id,
	// and is never generic.
	SkipsView bool
	// SkipsExtended leaves out the extended capabilities of a terminfo entry.
	SkipsExtended bool

	hasStandardSlots bool // The table starts with a slot for each standard capability, in order.
	table            table
}

// Recover makes the entry fit to be loaded again after a load that was abandoned halfway.
func (e *Entry) Recover() {
	e.hasStandardSlots, e.table.used = false, 0
	clear(e.table.buckets[:])
}

// Flag reports whether a flag is set.
func (e *Entry) Flag(id ID) bool { return e.Value(tinfo.Flag, id) > 0 }

// Number returns a number, or -1.
func (e *Entry) Number(id ID) int32 { return max(e.Value(tinfo.Number, id), -1) }

// CString returns the address of a NUL-terminated string, or nil. [wordwise.SizeWithNUL] can
// measure it.
func (e *Entry) CString(id ID) *byte {
	if offset := uint32(e.Value(tinfo.String, id)); offset < usableStorage {
		return &e.Storage[offset]
	}
	return nil
}

// String returns a string, or nil.
func (e *Entry) String(id ID) []byte {
	text := e.CString(id)
	return unsafe.Slice(text, max(wordwise.SizeWithNUL(text)-1, 0))
}

// Get is [Entry.String] for an id such as "cm". The result shares the entry's storage, and is empty
// if there is none.
func (e *Entry) Get(code string) string { return put.View(e.String(idOf(code))) }

// Has is [Entry.Flag] for an id such as "am".
func (e *Entry) Has(code string) bool { return e.Flag(idOf(code)) }

// Mentions reports whether a text entry has or cancels an id such as "cr".
func (e *Entry) Mentions(code string) bool { return e.mentions(idOf(code)) }

// All yields the kind and id of each capability that has a value, in the entry's own order.
func (e *Entry) All(yield func(tinfo.Kind, ID) bool) {
	for i := 1; i <= e.table.used; i++ {
		s, kind := &e.table.slots[i], tinfo.Kind(e.table.kinds[i])
		if s.value >= 0 && e.table.find(kind, s.id) == s && !yield(kind, s.id) {
			return
		}
	}
}

// MostIDs returns a bound on how many capabilities [Entry.All] yields.
func (e *Entry) MostIDs() int { return e.table.used }

// SetSize replaces the entry's lines and columns with those that are positive.
func (e *Entry) SetSize(lines, columns int32) {
	if lines > 0 {
		e.set(tinfo.Number, "li", int(lines))
	}
	if columns > 0 {
		e.set(tinfo.Number, "co", int(columns))
	}
}

// Value returns 1 for a flag, a number, or the offset of a string in the storage. It is negative if
// there is none.
func (e *Entry) Value(kind tinfo.Kind, id ID) int32 {
	if s := e.table.find(kind, id); s.id == id {
		return s.value
	}
	return tinfo.Absent
}

func (e *Entry) number(code string) int { return int(e.Value(tinfo.Number, idOf(code))) }

func (e *Entry) offset(code string) int { return int(e.Value(tinfo.String, idOf(code))) }

func (e *Entry) set(kind tinfo.Kind, code string, value int) {
	if s := e.table.find(kind, idOf(code)); s.id == idOf(code) {
		s.value = int32(value)
	} else {
		e.table.add(kind, idOf(code), value)
	}
}
