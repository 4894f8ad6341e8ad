// Package standard finds the capabilities that terminfo(5) lists, by id or by name. It never
// allocates, and its hash tables are fixed at build time, in tables.go.
package standard

import (
	"strings"

	"libtermcap/pkg/tinfo"
)

// Capability is one that has a fixed position in a compiled entry.
type Capability struct {
	Kind  tinfo.Kind
	Index int // among those of its kind
}

// ID returns termcap's two characters.
func (c Capability) ID() string { return tinfo.Code(c.Kind, c.Index) }

// Name returns terminfo's name.
func (c Capability) Name() string { return tinfo.Name(c.Kind, c.Index) }

// IsObsolete reports whether only termcap has the capability.
func (c Capability) IsObsolete() bool { return strings.HasPrefix(c.Name(), "OT") }

// IsInSystemV reports whether the capability comes before ncurses' additions, which start with the
// obsolete ones.
func (c Capability) IsInSystemV() bool {
	return c.Index < [...]int{tinfo.Flag: 37, tinfo.Number: 33, tinfo.String: 394}[c.Kind]
}

// TextParameters returns how many strings terminfo(5) gives the capability as parameters. They
// always follow one number.
func (c Capability) TextParameters() int {
	switch c.Name() {
	case "pfkey", "pfloc", "pfx", "pln":
		return 1
	case "pfxl":
		return 2
	}
	return 0
}

// LongNames returns what terminfo(5) calls the variables of the capabilities of one kind, such as
// cursor_address. They are in order, one to a line.
func LongNames(kind tinfo.Kind) string { return longNames[kind] }

// All yields the capabilities in the order of a compiled entry.
func All(yield func(Capability) bool) {
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		for i := range tinfo.Count(kind) {
			if !yield(Capability{kind, i}) {
				return
			}
		}
	}
}

// Both tables have open addressing. A slot is 0, or has a key's capability in its low bits.
const (
	Slots     = 1 << slotBits
	slotBits  = 10
	indexBits = 9
)

// FirstSlot returns where the search for a key starts.
func FirstSlot(key uint64) uint { return uint(key * 0x9e3779b97f4a7c15 >> (64 - slotBits)) }

// Packed returns the capability as a slot holds it.
func (c Capability) Packed() uint16 { return uint16(c.Kind+1)<<indexBits | uint16(c.Index) }

func unpack(slot uint16) Capability {
	return Capability{tinfo.Kind(slot>>indexBits) - 1, int(slot & (1<<indexBits - 1))}
}

// IDKey is the key of an id. In byID it stands above the capability, whose kind it includes.
func IDKey(kind tinfo.Kind, id string) uint32 {
	return uint32(id[0])<<24 | uint32(id[1])<<16 | uint32(kind+1)<<indexBits
}

// IndexOf returns the position of the capability that answers for an id, or -1. Where two
// capabilities of one kind share an id, the later one answers.
func IndexOf(kind tinfo.Kind, id string) int {
	if len(id) != 2 {
		return -1
	}
	key := IDKey(kind, id)
	for i := FirstSlot(uint64(key)); byID[i%Slots] != 0; i++ {
		if slot := byID[i%Slots]; slot>>indexBits == key>>indexBits {
			return unpack(uint16(slot)).Index
		}
	}
	return -1
}

// NameOf returns terminfo's name for the capability that answers for an id, or "".
func NameOf(kind tinfo.Kind, id string) string {
	if i := IndexOf(kind, id); i >= 0 {
		return tinfo.Name(kind, i)
	}
	return ""
}

// WithID returns the first capability, of any kind, that answers for an id.
func WithID(id string) (c Capability, found bool) {
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		if i := IndexOf(kind, id); i >= 0 {
			return Capability{kind, i}, true
		}
	}
	return Capability{}, false
}

// LongestName is the length of the longest standard name, which just fits a key.
const LongestName = 8

// NameKey is the key of a name: its bytes, with the last one lowest.
func NameKey(name string) (key uint64) {
	for i := range len(name) {
		key = key<<8 | uint64(name[i])
	}
	return key
}

// Named returns the capability with a terminfo name.
func Named(name string) (c Capability, found bool) {
	if name == "" || len(name) > LongestName || name[0] == 0 {
		return Capability{}, false
	}
	return WithNameKey(NameKey(name))
}

// WithNameKey is [Named] for a caller that has worked out the key.
func WithNameKey(key uint64) (c Capability, found bool) {
	i := FirstSlot(key)
	for nameKeys[i%Slots] != key && nameKeys[i%Slots] != 0 {
		i++
	}
	return unpack(byName[i%Slots]), byName[i%Slots] != 0
}
