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
	extendedNames      []Slot // Each has an extended capability's name as its Text.
	isWide             bool
	room               [LegacySize]byte // for the file while it grows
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
	e.extendedNames = e.extendedNames[:0]
	for _, slots := range e.extended {
		slices.SortStableFunc(slots, func(a, b Slot) int { return cmp.Compare(a.Name, b.Name) })
		for _, slot := range slots {
			e.extendedNames = append(e.extendedNames, Slot{Text: slot.Name})
		}
	}
	data := e.write(names, e.isWide)
	if len(data) > LegacySize && !e.isWide {
		return e.write(names, true)
	}
	return data
}

// writer puts a file together from front to back.
type writer struct {
	data   []byte
	isWide bool
}

func (e *Entry) write(names string, isWide bool) []byte {
	w, magic := writer{e.room[:0], isWide}, magic16
	if isWide {
		magic = magic32
	}
	standard, extended := &e.standard, &e.extended
	_, size := measure(standard[texts])
	w.shorts(magic, len(names)+1, len(standard[flags]), len(standard[numbers]), len(standard[texts]),
		size)
	w.text(names)
	w.values(standard)
	w.table(standard[texts])

	if len(e.extendedNames) > 0 {
		count, size := measure(extended[texts])
		nameCount, nameSize := measure(e.extendedNames)
		w.align()
		w.shorts(len(extended[flags]), len(extended[numbers]), len(extended[texts]), count+nameCount,
			size+nameSize)
		w.values(extended)
		w.offsets(e.extendedNames)
		w.table(extended[texts])
		w.table(e.extendedNames)
	}
	return slices.Clone(w.data)
}

// measure returns the count and the size of the strings that some slots put in a table.
func measure(slots []Slot) (count, size int) {
	for _, slot := range slots {
		if slot.Value >= 0 {
			count++
			size += len(slot.Text) + 1
		}
	}
	return count, size
}

// values writes a cancelled flag as absent, as tic does, since old readers would take it for set.
func (w *writer) values(s *Section) {
	for _, slot := range s[flags] {
		w.data = append(w.data, 0)
		if slot.Value >= 0 {
			w.data[len(w.data)-1] = 1
		}
	}
	w.align()
	for _, slot := range s[numbers] {
		w.shorts(int(slot.Value))
		if w.isWide {
			w.shorts(int(slot.Value >> 16))
		}
	}
	w.offsets(s[texts])
}

// offsets writes where [writer.table] will put each string.
func (w *writer) offsets(slots []Slot) {
	next := 0
	for _, slot := range slots {
		if slot.Value < 0 {
			w.shorts(int(slot.Value))
		} else {
			w.shorts(next)
			next += len(slot.Text) + 1
		}
	}
}

func (w *writer) table(slots []Slot) {
	for _, slot := range slots {
		if slot.Value >= 0 {
			w.text(slot.Text)
		}
	}
}

func (w *writer) text(text string) { w.data = append(append(w.data, text...), 0) }

func (w *writer) shorts(values ...int) {
	for _, value := range values {
		w.data = binary.LittleEndian.AppendUint16(w.data, uint16(value))
	}
}

func (w *writer) align() { w.data = append(w.data, make([]byte, len(w.data)%2)...) }
