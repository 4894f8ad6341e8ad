// Package encode lays out a compiled entry, in the format that pkg/tinfo/decode.go describes.
// Package tinfo and package terminfo check what they give it.
package encode

import (
	"cmp"
	"encoding/binary"
	"math"
	"slices"
)

const (
	// MaxNames is the length of the longest names field.
	MaxNames = 511
	// LegacySize is the size of the largest entry that ncurses reads with 16-bit numbers.
	LegacySize = 4096

	magic16, magic32 = 0o432, 0o1036
	absent           = -1
)

// The kinds, in the order of the file.
const (
	flags = iota
	numbers
	texts
)

// Slot is the place of one capability in the file.
type Slot struct {
	Name  string // for an extended capability
	Value int32  // a number, or else negative if the capability has no value
	Text  string
}

// Section has the slots of each kind.
type Section [texts + 1][]Slot

// Entry is an entry that is being put together.
type Entry struct {
	standard, extended Section
	isWide             bool

	file, table []byte // The table of strings joins the file at the end of each section.
}

// Reset empties the entry, and keeps its memory.
func (e *Entry) Reset() {
	e.isWide = false
	for kind := range e.standard {
		e.standard[kind], e.extended[kind] = e.standard[kind][:0], e.extended[kind][:0]
	}
}

// Put adds a capability. Its index is its position among the standard ones of its kind, or -1.
func (e *Entry) Put(kind, index int, slot Slot) {
	e.isWide = e.isWide || slot.Value > math.MaxInt16
	if index < 0 {
		e.extended[kind] = append(e.extended[kind], slot)
		return
	}
	for len(e.standard[kind]) <= index {
		e.standard[kind] = append(e.standard[kind], Slot{Value: absent})
	}
	e.standard[kind][index] = slot
}

// Bytes returns the file. The numbers have 16 bits, as old readers need, unless the entry or one of
// them is too large for that.
func (e *Entry) Bytes(names string) []byte {
	e.file = e.file[:0]
	e.writeStandard(names)
	e.writeExtended()
	if len(e.file) > LegacySize && !e.isWide {
		e.isWide = true
		return e.Bytes(names)
	}
	return slices.Clone(e.file)
}

func (e *Entry) writeStandard(names string) {
	s, magic := &e.standard, magic16
	if e.isWide {
		magic = magic32
	}
	e.writeShorts(magic, len(names)+1, len(s[flags]), len(s[numbers]), len(s[texts]), 0)
	endOfHeader := len(e.file)
	e.file = append(append(e.file, names...), 0)
	e.writeValues(s)
	e.writeTable(endOfHeader)
}

func (e *Entry) writeExtended() {
	s := &e.extended
	var names []Slot
	for _, slots := range s {
		slices.SortStableFunc(slots, func(a, b Slot) int { return cmp.Compare(a.Name, b.Name) })
		for _, slot := range slots {
			names = append(names, Slot{Text: slot.Name})
		}
	}
	if len(names) == 0 {
		return
	}
	items := len(names)
	for _, slot := range s[texts] {
		if slot.Value >= 0 {
			items++
		}
	}
	e.align()
	e.writeShorts(len(s[flags]), len(s[numbers]), len(s[texts]), items, 0)
	endOfHeader := len(e.file)
	e.writeValues(s)
	e.writeOffsets(names)
	e.writeTable(endOfHeader)
}

// writeValues writes a cancelled flag as absent, as tic does, since old readers would take it for
// set.
func (e *Entry) writeValues(s *Section) {
	for _, slot := range s[flags] {
		e.file = append(e.file, 0)
		if slot.Value >= 0 {
			e.file[len(e.file)-1] = 1
		}
	}
	e.align()
	for _, slot := range s[numbers] {
		e.writeShorts(int(slot.Value))
		if e.isWide {
			e.writeShorts(int(slot.Value >> 16))
		}
	}
	e.writeOffsets(s[texts])
}

// writeOffsets puts the strings themselves in the table. The offsets count from the first of them.
func (e *Entry) writeOffsets(slots []Slot) {
	first := len(e.table)
	for _, slot := range slots {
		offset := int(slot.Value)
		if offset >= 0 {
			offset = len(e.table) - first
			e.table = append(append(e.table, slot.Text...), 0)
		}
		e.file = binary.LittleEndian.AppendUint16(e.file, uint16(offset))
	}
}

// writeTable ends a section. The table's size is the last field of the section's header.
func (e *Entry) writeTable(endOfHeader int) {
	binary.LittleEndian.PutUint16(e.file[endOfHeader-2:], uint16(len(e.table)))
	e.file, e.table = append(e.file, e.table...), e.table[:0]
}

func (e *Entry) writeShorts(values ...int) {
	for _, value := range values {
		e.file = binary.LittleEndian.AppendUint16(e.file, uint16(value))
	}
}

func (e *Entry) align() { e.file = append(e.file, make([]byte, len(e.file)%2)...) }
