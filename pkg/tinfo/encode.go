// Runtime: no export reaches this file, so it may allocate.

package tinfo

import (
	"cmp"
	"encoding/binary"
	"errors"
	"math"
	"slices"
	"strings"

	"libtermcap/internal/core/wordwise"
)

// Errors from [Encode], besides [ErrTooLarge].
var (
	ErrNamesTooLong  = errors.New("names are longer than 511 bytes")
	ErrBadCapability = errors.New("capability has an unknown standard name, a NUL or a negative number")
)

const (
	maxNames = 511
	// maxOldSize is the largest entry that ncurses reads with 16-bit numbers.
	maxOldSize = 4096
)

// Capability is a capability that an entry has, with its value. A flag needs no value.
type Capability struct {
	Kind     Kind
	Name     string // terminfo's
	Extended bool   // it is user-defined, whatever its name
	Number   int32
	Text     string
}

// Capabilities returns the capabilities that have a value, in the entry's order. data is what was given to [Decode].
func (e *Entry) Capabilities(data []byte) (all []Capability) {
	for _, s := range []*Section{&e.Standard, &e.Extended} {
		for kind := Flag; kind <= String; kind++ {
			for i := range s.Len(kind) {
				c, value := Capability{Kind: kind, Extended: s == &e.Extended}, s.Value(kind, i)
				if c.Extended {
					c.Name = string(s.Name(kind, i))
				} else if i < Count(kind) {
					c.Name = Name(kind, i)
				}
				if value < 0 || c.Name == "" {
					continue
				}
				if kind == Number {
					c.Number = int32(value)
				} else if kind == String {
					c.Text = string(wordwise.BeforeNUL(data[value:]))
				}
				all = append(all, c)
			}
		}
	}
	return all
}

// Encode is the reverse of [Decode]. names holds the names and the description, separated by '|'. The numbers have
// 16 bits, as old readers need, unless the entry or one of them is too large for that.
func Encode(names string, capabilities []Capability) ([]byte, error) {
	if len(names) > maxNames {
		return nil, ErrNamesTooLong
	}
	var standard, extended slots
	isWide := false
	for i := range capabilities {
		c := &capabilities[i]
		if c.Kind < Flag || c.Kind > String || c.Number < 0 || strings.IndexByte(names+c.Name+c.Text, 0) >= 0 {
			return nil, ErrBadCapability
		}
		isWide = isWide || c.Number > math.MaxInt16
		if c.Extended {
			extended[c.Kind] = append(extended[c.Kind], c)
		} else if !standard.put(c) {
			return nil, ErrBadCapability
		}
	}
	for _, list := range extended {
		slices.SortStableFunc(list, func(a, b *Capability) int { return cmp.Compare(a.Name, b.Name) })
	}

	data := encode(names, &standard, &extended, isWide)
	if len(data) > maxOldSize && !isWide {
		data = encode(names, &standard, &extended, true)
	}
	if len(data) > MaxSize {
		return nil, ErrTooLarge
	}
	return data, nil
}

// slots is a section to be written: for each kind, its capabilities in order, with nil for one that is absent.
type slots [String + 1][]*Capability

func (s *slots) put(c *Capability) bool {
	for i := range Count(c.Kind) {
		if Name(c.Kind, i) == c.Name {
			s[c.Kind] = append(s[c.Kind], make([]*Capability, max(i+1-len(s[c.Kind]), 0))...)
			s[c.Kind][i] = c
			return true
		}
	}
	return false
}

// encoder puts an entry together from front to back.
type encoder struct {
	data   []byte
	isWide bool
}

func encode(names string, standard, extended *slots, isWide bool) []byte {
	e, magic := encoder{isWide: isWide}, magic16
	if isWide {
		magic = magic32
	}
	offsets, table := layOut(standard[String], func(c *Capability) string { return c.Text })
	e.shorts(magic, len(names)+1, len(standard[Flag]), len(standard[Number]), len(offsets), len(table))
	e.data = append(append(e.data, names...), 0)
	e.values(standard, offsets)
	e.data = append(e.data, table...)

	nameOffsets, nameTable := layOut(slices.Concat(extended[:]...), func(c *Capability) string { return c.Name })
	if len(nameOffsets) == 0 {
		return e.data
	}
	offsets, table = layOut(extended[String], func(c *Capability) string { return c.Text })
	e.align()
	e.shorts(len(extended[Flag]), len(extended[Number]), len(offsets), len(offsets)+len(nameOffsets), len(table)+len(nameTable))
	e.values(extended, offsets)
	e.shorts(nameOffsets...)
	return slices.Concat(e.data, table, nameTable)
}

// layOut returns a table of strings, and where each is in it.
func layOut(list []*Capability, text func(*Capability) string) (offsets []int, table []byte) {
	for _, c := range list {
		if c == nil {
			offsets = append(offsets, Absent)
		} else {
			offsets, table = append(offsets, len(table)), append(append(table, text(c)...), 0)
		}
	}
	return offsets, table
}

func (e *encoder) values(s *slots, offsets []int) {
	for _, c := range s[Flag] {
		e.data = append(e.data, byte(truth(c != nil)))
	}
	e.align()
	for _, c := range s[Number] {
		number := Absent
		if c != nil {
			number = int(c.Number)
		}
		e.shorts(number)
		if e.isWide {
			e.shorts(number >> 16)
		}
	}
	e.shorts(offsets...)
}

func (e *encoder) shorts(values ...int) {
	for _, value := range values {
		e.data = binary.LittleEndian.AppendUint16(e.data, uint16(value))
	}
}

func (e *encoder) align() { e.data = append(e.data, make([]byte, len(e.data)%2)...) }
