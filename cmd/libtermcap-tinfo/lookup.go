package main

// #include "terminal.h"
import "C"
import (
	"unicode/utf8"
	"unsafe"

	"libtermcap/internal/shim"
	"libtermcap/pkg/tinfo"
)

// index is a hash table with open addressing, which finds a standard capability by its name or its id.
type index struct {
	isFilled bool
	keys     [1 << slotBits]uint64 // An empty slot has 0.
	position [1 << slotBits]uint16
}

const slotBits = 11

// standard is filled when the first terminal is loaded, since no initialiser runs. No lookup comes before that.
var standard index

// A key packs up to eight bytes of ASCII, seven bits each, with the kind and whether it is an id.
const longestName = 8

func nameKey(kind tinfo.Kind) uint64 { return uint64(kind) + 1 }
func idKey(kind tinfo.Kind) uint64   { return uint64(kind) + 4 }

func pack(key uint64, text string) uint64 {
	var packed uint64
	for i := range len(text) {
		packed = packed<<7 | uint64(text[i])
	}
	return packed<<3 | key
}

func (x *index) slotFor(key uint64) uint64 {
	for i := key * 0x9e3779b97f4a7c15 >> (64 - slotBits); ; i++ {
		if slot := i % uint64(len(x.keys)); x.keys[slot] == key || x.keys[slot] == 0 {
			return slot
		}
	}
}

// fill lets a later capability take an id from an earlier one, as in the termcap view.
func (x *index) fill() {
	if x.isFilled {
		return
	}
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		for i := range tinfo.Count(kind) {
			for _, key := range [...]uint64{pack(nameKey(kind), tinfo.Name(kind, i)), pack(idKey(kind), tinfo.Code(kind, i))} {
				slot := x.slotFor(key)
				x.keys[slot], x.position[slot] = key, uint16(i)
			}
		}
	}
	x.isFilled = true
}

// find returns a position, or -1.
func (x *index) find(key uint64) int {
	if slot := x.slotFor(key) % uint64(len(x.keys)); x.keys[slot] != 0 {
		return int(x.position[slot])
	}
	return -1
}

func byteAt(text *C.const_char, i uintptr) byte { return *(*byte)(unsafe.Add(unsafe.Pointer(text), i)) }

// extendedNames returns the names of a terminal's extended capabilities of one kind.
func extendedNames(t *C.struct_terminal, kind tinfo.Kind) []*C.char {
	flags, numbers, strings := int(t._type.ext_Booleans), int(t._type.ext_Numbers), int(t._type.ext_Strings)
	all := (*[1 << 20]*C.char)(unsafe.Pointer(t._type.ext_Names))
	switch kind {
	case tinfo.Flag:
		return all[:flags]
	case tinfo.Number:
		return all[flags:][:numbers]
	}
	return all[flags+numbers:][:strings]
}

//export core_find_name
func core_find_name(t *C.struct_terminal, kind C.int, name *C.const_char) C.int {
	return shim.InWrapper(func() C.int {
		var packed, all, length uint64
		for c := byteAt(name, 0); c != 0; c = byteAt(name, uintptr(length)) {
			packed, all, length = packed<<7|uint64(c), all|uint64(c), length+1
		}
		if i := standard.find(packed<<3 | nameKey(tinfo.Kind(kind))); i >= 0 && length <= longestName && all < utf8.RuneSelf {
			return C.int(i)
		}
		for i, own := range extendedNames(t, tinfo.Kind(kind)) {
			var at uintptr
			for byteAt(own, at) == byteAt(name, at) && byteAt(own, at) != 0 {
				at++
			}
			if byteAt(own, at) == byteAt(name, at) {
				return C.int(tinfo.Count(tinfo.Kind(kind)) + i)
			}
		}
		return -1
	})
}

// core_find_id reads only two bytes, since an id need not end in NUL.
//
//export core_find_id
func core_find_id(t *C.struct_terminal, kind C.int, id *C.const_char) C.int {
	if byteAt(id, 0) == 0 || byteAt(id, 1) == 0 {
		return -1
	}
	if i := standard.find(pack(idKey(tinfo.Kind(kind)), goString(id, 2))); i >= 0 && byteAt(id, 0)|byteAt(id, 1) < utf8.RuneSelf {
		return C.int(i)
	}
	for i, own := range extendedNames(t, tinfo.Kind(kind)) {
		if byteAt(own, 0) == byteAt(id, 0) && byteAt(own, 1) == byteAt(id, 1) && byteAt(own, 2) == 0 {
			return C.int(tinfo.Count(tinfo.Kind(kind)) + i)
		}
	}
	return -1
}
