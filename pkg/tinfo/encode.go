// Runtime: no export reaches this file, so it may allocate.

package tinfo

import (
	"cmp"
	"encoding/binary"
	"errors"
	"math"
	"slices"
	"strings"
	"sync"
)

// Errors from [Encode], besides [ErrTooLarge].
var (
	ErrNamesTooLong  = errors.New("names are longer than 511 bytes")
	ErrBadCapability = errors.New("capability has an unknown standard name, a NUL or a negative number")
)

// MaxLegacySize is the size of the largest entry that ncurses reads with 16-bit numbers.
const MaxLegacySize = 4096

// Capability is one fact about a terminal. A flag needs no value.
type Capability struct {
	Name     string // terminfo's
	Text     string
	Kind     Kind
	Number   int32
	State    int8 // 0 if it has a value, and otherwise [Absent] or [Cancelled]
	Extended bool // It is user-defined, whatever its name.
}

// Capabilities returns what the entry lists, in its order. That is all but the standard
// capabilities that are absent. data is what was given to [Decode].
func (e *Entry) Capabilities(data []byte) (all []Capability) {
	file := string(data) // The strings share this one copy.
	for _, s := range []*Section{&e.Standard, &e.Extended} {
		for kind := Flag; kind <= String; kind++ {
			for i := range s.Len(kind) {
				value := s.Value(kind, i)
				c := Capability{Kind: kind, State: int8(min(value, 0)), Extended: s == &e.Extended}
				if c.Extended {
					c.Name = string(s.Name(kind, i))
				} else if i < Count(kind) && value != Absent {
					c.Name = Name(kind, i)
				}
				if value >= 0 && kind == Number {
					c.Number = int32(value)
				} else if value >= 0 && kind == String {
					c.Text, _, _ = strings.Cut(file[value:], "\x00")
				}
				if c.Name != "" {
					all = append(all, c)
				}
			}
		}
	}
	return all
}

// IsLegacy reports whether a compiled entry is in the form that every reader takes: it has 16-bit
// numbers, and at most [MaxLegacySize] bytes.
func IsLegacy(data []byte) bool {
	return len(data) >= 2 && short(data, 0) == magic16 && len(data) <= MaxLegacySize
}

// Encode is the reverse of [Decode]. names holds the names and the description, separated by '|'.
// The numbers have 16 bits, as old readers need, unless the entry or one of them is too large for
// that.
func Encode(names string, capabilities []Capability) ([]byte, error) {
	const maxNames = 511
	if len(names) > maxNames {
		return nil, ErrNamesTooLong
	}
	e := encoder{file: make([]byte, 0, MaxLegacySize)}
	for i := range capabilities {
		if !e.add(&capabilities[i]) {
			return nil, ErrBadCapability
		}
	}
	e.write(names)
	if len(e.file) > MaxLegacySize && !e.isWide {
		e.isWide = true
		e.write(names)
	}
	switch {
	case strings.Contains(names, "\x00"):
		return nil, ErrBadCapability
	case len(e.file) > MaxSize:
		return nil, ErrTooLarge
	}
	return slices.Clone(e.file), nil
}

// slots holds a section's capabilities of each kind, in the order of the file. nil is an absent one.
type slots [String + 1][]*Capability

// encoder writes the layout that decode.go describes.
type encoder struct {
	standard, extended slots
	isWide             bool
	file, table        []byte // The table of strings joins the file at the end of each section.
}

// positions has the position of each standard name. It is filled at its first use, since this
// package may have no initialiser.
var positions struct {
	sync.Once
	byName [String + 1]map[string]int
}

func fillPositions() {
	for kind := Flag; kind <= String; kind++ {
		positions.byName[kind] = make(map[string]int, Count(kind))
		for i := range Count(kind) {
			positions.byName[kind][Name(kind, i)] = i
		}
	}
}

// add reports whether a capability can be stored.
func (e *encoder) add(c *Capability) bool {
	if c.Kind < Flag || c.Kind > String || c.Number < 0 || strings.Contains(c.Text, "\x00") {
		return false
	}
	e.isWide = e.isWide || c.Number > math.MaxInt16
	if c.Extended {
		e.extended[c.Kind] = append(e.extended[c.Kind], c)
		return !strings.Contains(c.Name, "\x00")
	}
	positions.Do(fillPositions)
	i, isStandard := positions.byName[c.Kind][c.Name]
	if e.standard[c.Kind] == nil {
		e.standard[c.Kind] = make([]*Capability, 0, Count(c.Kind))
	}
	e.standard[c.Kind] = e.standard[c.Kind][:max(len(e.standard[c.Kind]), i+1)]
	e.standard[c.Kind][i] = c
	return isStandard
}

func (e *encoder) write(names string) {
	s, magic := &e.standard, magic16
	if e.isWide {
		magic = magic32
	}
	e.file = e.file[:0]
	e.writeShorts(magic, len(names)+1, len(s[Flag]), len(s[Number]), len(s[String]), 0)
	endOfHeader := len(e.file)
	e.file = append(append(e.file, names...), 0)
	e.writeValues(s)
	e.writeTable(endOfHeader)
	e.writeExtended()
}

func (e *encoder) writeExtended() {
	s := &e.extended
	var names []*Capability
	items := 0
	for _, all := range s {
		slices.SortStableFunc(all, func(a, b *Capability) int { return strings.Compare(a.Name, b.Name) })
		for _, c := range all {
			names = append(names, &Capability{Text: c.Name})
			if c.Kind == String && c.State == 0 {
				items++
			}
		}
	}
	if len(names) == 0 {
		return
	}
	e.align()
	e.writeShorts(len(s[Flag]), len(s[Number]), len(s[String]), items+len(names), 0)
	endOfHeader := len(e.file)
	e.writeValues(s)
	e.writeOffsets(names)
	e.writeTable(endOfHeader)
}

// stored returns a number, or else what stands in the place of a value: 0 if there is one.
func stored(c *Capability) int {
	if c == nil {
		return Absent
	}
	return cmp.Or(int(c.State), int(c.Number))
}

// writeValues writes a cancelled flag as absent, as tic does, since old readers would take it for
// set.
func (e *encoder) writeValues(s *slots) {
	for _, c := range s[Flag] {
		e.file = append(e.file, 0)
		if stored(c) >= 0 {
			e.file[len(e.file)-1] = 1
		}
	}
	e.align()
	for _, c := range s[Number] {
		e.writeShorts(stored(c))
		if e.isWide {
			e.writeShorts(stored(c) >> 16)
		}
	}
	e.writeOffsets(s[String])
}

// writeOffsets puts the strings themselves in the table. The offsets count from the first of them.
func (e *encoder) writeOffsets(all []*Capability) {
	first := len(e.table)
	for _, c := range all {
		offset := stored(c)
		if offset >= 0 {
			offset = len(e.table) - first
			e.table = append(append(e.table, c.Text...), 0)
		}
		e.writeShorts(offset)
	}
}

// writeTable ends a section. The table's size is the last field of the section's header.
func (e *encoder) writeTable(endOfHeader int) {
	binary.LittleEndian.PutUint16(e.file[endOfHeader-2:], uint16(len(e.table)))
	e.file, e.table = append(e.file, e.table...), e.table[:0]
}

func (e *encoder) writeShorts(values ...int) {
	for _, value := range values {
		e.file = binary.LittleEndian.AppendUint16(e.file, uint16(value))
	}
}

func (e *encoder) align() { e.file = append(e.file, make([]byte, len(e.file)%2)...) }
