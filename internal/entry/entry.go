// Package entry holds one terminal description, of either dialect, as termcap programs see it. It never allocates.
package entry

import (
	"bytes"
	"unsafe"

	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// Storage is where an entry keeps its strings. It is apart from the [Entry] so that they can outlive it.
type Storage [tcparse.MaxEntry + 64]byte

// Entry is a terminal description. Its zero value has no capabilities.
type Entry struct {
	Storage   *Storage // set by the caller, before loading
	Names     string   // with the description, separated by '|'
	IsText    bool     // it came from termcap text, not from terminfo
	Variables tinfo.Variables
	table     table // a flag is 1, a string is an offset in Storage, and a negative value is none
}

// Flag reports whether a flag is set.
func (e *Entry) Flag(id ID) bool { return e.value(tinfo.Flag, id) > 0 }

// Number returns a number, or -1.
func (e *Entry) Number(id ID) int32 { return max(e.value(tinfo.Number, id), -1) }

// CString returns the address of a NUL-terminated string, or nil.
func (e *Entry) CString(id ID) *byte {
	if offset := uint(e.value(tinfo.String, id)); offset < uint(len(e.Storage)) {
		return &e.Storage[offset]
	}
	return nil
}

// String returns a string, or nil. It is followed in memory by a NUL.
func (e *Entry) String(id ID) []byte { return e.stringAt(int(e.value(tinfo.String, id))) }

// Get is [Entry.String] for an id written out, with a view of the result that is empty if there is none.
func (e *Entry) Get(code string) string { return view(e.String(idOf(code))) }

// Has is [Entry.Flag] for an id written out.
func (e *Entry) Has(code string) bool { return e.Flag(idOf(code)) }

// All yields the kind and id of each capability that has a value.
func (e *Entry) All(yield func(tinfo.Kind, ID) bool) {
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		for i := 1; i <= e.table.used; i++ {
			if s := &e.table.slots[i]; s.value >= 0 && e.table.find(kind, s.id) == s && !yield(kind, s.id) {
				return
			}
		}
	}
}

// SetSize replaces the entry's lines and columns with those that are positive.
func (e *Entry) SetSize(lines, columns int32) {
	if lines > 0 {
		e.set(tinfo.Number, "li", int(lines))
	}
	if columns > 0 {
		e.set(tinfo.Number, "co", int(columns))
	}
}

func (e *Entry) reset(isText bool) {
	e.IsText, e.Variables = isText, tinfo.Variables{}
	e.table.clear()
}

func (e *Entry) value(kind tinfo.Kind, id ID) int32 {
	if s := e.table.find(kind, id); s != nil {
		return s.value
	}
	return tinfo.Absent
}

func (e *Entry) get(kind tinfo.Kind, code string) int { return int(e.value(kind, idOf(code))) }

func (e *Entry) set(kind tinfo.Kind, code string, value int) { e.table.add(kind, idOf(code), value) }

func (e *Entry) stringAt(offset int) []byte {
	if uint(offset) >= uint(len(e.Storage)) {
		return nil
	}
	text := e.Storage[offset:]
	// There is always a NUL, unless a refill is under way and the result will be discarded.
	return text[:max(bytes.IndexByte(text, 0), 0)]
}

func view(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }
