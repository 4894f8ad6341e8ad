//go:build cgo

package main

import (
	"math/bits"
	"unsafe"

	"libtermcap/internal/core/entry"
	"libtermcap/pkg/tinfo"
)

// termcapView is a terminal's own copy of what the termcap calls answer. It is the start of a block
// from malloc, in which its hash table and its strings follow.
type termcapView struct {
	isText  bool
	fields  []field // The length is a power of two, and at least a third of them are free.
	strings []byte
}

type field struct {
	key   uint32 // This is 0 for a free one.
	value int32  // A string's is its offset.
}

// layOutView returns the arrays of an entry's view.
func layOutView(b *block, e *entry.Entry) (fields []field, strings []byte) {
	count := e.MostIDs() + 2 // The window may add li and co.
	b.used = unsafe.Sizeof(termcapView{})
	return take[field](b, 1<<bits.Len(uint(count*3/2))), take[byte](b, e.Used)
}

func viewSize(e *entry.Entry) uintptr {
	var b block
	layOutView(&b, e)
	return b.used
}

func buildView(memory unsafe.Pointer, e *entry.Entry) *termcapView {
	b := block{start: memory}
	fields, strings := layOutView(&b, e)
	clear(unsafe.Slice((*byte)(memory), b.used-uintptr(len(strings))))
	copy(strings, e.Storage[:])
	v := (*termcapView)(memory)
	v.isText, v.fields, v.strings = e.IsText, fields, strings
	for kind, id := range e.All {
		v.set(kind, id, e.Value(kind, id))
	}
	return v
}

// find returns the field for an id, or else the free one in its place.
func (v *termcapView) find(kind tinfo.Kind, id entry.ID) (f *field, key uint32) {
	key = uint32(kind+1)<<16 | uint32(id)
	for i := key * 0x9e3779b1 >> 16; ; i++ {
		if f := &v.fields[int(i)&(len(v.fields)-1)]; f.key == key || f.key == 0 {
			return f, key
		}
	}
}

func (v *termcapView) set(kind tinfo.Kind, id entry.ID, value int32) {
	f, key := v.find(kind, id)
	f.value, f.key = value, key
}

// get returns a value, or -1.
func (v *termcapView) get(kind tinfo.Kind, id entry.ID) int32 {
	if f, _ := v.find(kind, id); f.key != 0 {
		return f.value
	}
	return -1
}

// cString returns the address of a string, or nil.
func (v *termcapView) cString(id entry.ID) *byte {
	if offset := v.get(tinfo.String, id); offset >= 0 {
		return &v.strings[offset]
	}
	return nil
}
