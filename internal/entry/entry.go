// Package entry holds one terminal description, of either dialect, as termcap programs see it. It never allocates.
package entry

import (
	"encoding/binary"
	"math/bits"
	"unsafe"

	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// Storage is where an entry keeps its strings. It is apart from the [Entry] so that they can outlive it.
type Storage [usableStorage + 16]byte

// usableStorage leaves two last words that are always zero, where [SizeWithNUL] stops at the latest.
const usableStorage = tcparse.MaxEntry + 48

// Entry is a terminal description. Its zero value has no capabilities.
type Entry struct {
	Storage          *Storage // set by the caller, before loading
	Names            string   // with the description, separated by '|'
	CompiledSize     int      // of the compiled entry that starts Storage, unless it is text
	IsText           bool     // it came from termcap text, not from terminfo
	Variables        tinfo.Variables
	hasStandardSlots bool  // the table starts with a slot for each standard capability, in order
	table            table // a flag is 1, a string is an offset in Storage, and a negative value is none
}

// Recover makes the entry fit to be loaded again after a load that was abandoned halfway.
func (e *Entry) Recover() {
	e.hasStandardSlots, e.table.used = false, 0
	clear(e.table.buckets[:])
}

// Flag reports whether a flag is set.
func (e *Entry) Flag(id ID) bool { return e.value(tinfo.Flag, id) > 0 }

// Number returns a number, or -1.
func (e *Entry) Number(id ID) int32 { return max(e.value(tinfo.Number, id), -1) }

// Location is where an entry keeps a string, if it has it.
type Location int32

// Locate finds a string. It is apart from [Entry.CString] so that each is small enough to be inlined.
func (e *Entry) Locate(id ID) Location { return Location(e.value(tinfo.String, id)) }

// CString returns the address of a NUL-terminated string, or nil.
func (e *Entry) CString(at Location) *byte {
	if uint(at) < usableStorage {
		return &e.Storage[at]
	}
	return nil
}

// SizeWithNUL measures a result of [Entry.CString], a word at a time. For nil it returns 0.
func SizeWithNUL(text *byte) (size int) {
	for ; text != nil; size += 8 {
		word := binary.LittleEndian.Uint64((*[8]byte)(unsafe.Add(unsafe.Pointer(text), size))[:])
		if zeros := (word - 0x0101010101010101) &^ word & 0x8080808080808080; zeros != 0 {
			return size + bits.TrailingZeros64(zeros)/8 + 1
		}
	}
	return 0
}

// String returns a string, or nil.
func (e *Entry) String(id ID) []byte {
	text := e.CString(e.Locate(id))
	return unsafe.Slice(text, max(SizeWithNUL(text)-1, 0))
}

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

func (e *Entry) value(kind tinfo.Kind, id ID) int32 {
	if s := e.table.find(kind, id); s.id == id {
		return s.value
	}
	return tinfo.Absent
}

func (e *Entry) get(kind tinfo.Kind, code string) int { return int(e.value(kind, idOf(code))) }

func (e *Entry) set(kind tinfo.Kind, code string, value int) {
	if s := e.table.find(kind, idOf(code)); s.id == idOf(code) {
		s.value = int32(value)
	} else {
		e.table.add(kind, idOf(code), value)
	}
}

func view(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }
