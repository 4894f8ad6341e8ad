package main

// #include "terminal.h"
import "C"

import (
	"math"
	"unsafe"

	"libtermcap/internal/core/put"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/core/wordwise"
	"libtermcap/internal/shim"
	"libtermcap/pkg/tinfo"
)

// block hands out the parts of a terminal's memory. With no memory it only counts.
type block struct {
	start unsafe.Pointer
	used  uintptr
}

// take must be asked for the widest types first, so that each part is aligned.
func take[T any](b *block, count int) []T {
	var element T
	offset := b.used
	b.used += uintptr(count) * unsafe.Sizeof(element)
	if b.start == nil {
		return nil
	}
	return unsafe.Slice((*T)(unsafe.Add(b.start, offset)), count)
}

// parts is the arrays of a terminal. Their pointers are kept as numbers, since Go would tell the
// collector of each store.
type parts struct {
	strings, extendedNames   []uintptr
	wideNumbers              []int32
	numbers                  []int16
	flags                    []byte
	table, text, names, name []byte
}

// source is what a terminal is made from.
type source struct {
	*translate.View
	name string
	text []byte // a text entry, joined with its parents
}

func (s *source) layOut(b *block) (p parts) {
	flags, numbers, strings := &s.Kinds[tinfo.Flag], &s.Kinds[tinfo.Number], &s.Kinds[tinfo.String]
	b.used = unsafe.Sizeof(terminal{})
	p.strings = take[uintptr](b, len(strings.Values()))
	p.extendedNames = take[uintptr](b, len(flags.Names())+len(numbers.Names())+len(strings.Names()))
	p.wideNumbers = take[int32](b, len(numbers.Values()))
	p.numbers = take[int16](b, len(numbers.Values()))
	p.flags = take[byte](b, len(flags.Values()))
	p.table = take[byte](b, len(s.Table)+1)
	p.text = take[byte](b, len(s.text))
	p.names = take[byte](b, len(s.Names)+1)
	p.name = take[byte](b, len(s.name)+1)
	return p
}

// size returns the size of the terminal's block.
func (s *source) size() uintptr {
	var b block
	s.layOut(&b)
	return b.used
}

// wouldMake reports whether a terminal has the same name and content as a new one would.
func (s *source) wouldMake(t *terminal) bool {
	return t != nil && wordwise.SameText(put.View(t.name[:len(t.name)-1]), s.name) &&
		put.View(t.table) == put.View(s.Table) && put.View(t.text) == put.View(s.text) &&
		int(t.public.num_Strings) == len(s.Kinds[tinfo.String].Values())
}

func (s *source) build(memory unsafe.Pointer) *terminal {
	p := s.layOut(&block{start: memory})
	p.table[copy(p.table, s.Table)] = 0
	p.names[copy(p.names, s.Names)] = 0
	p.name[put.Text(p.name, 0, s.name)] = 0
	copy(p.text, s.text)
	p.fillValues(s.View)

	clear(unsafe.Slice((*byte)(memory), unsafe.Sizeof(terminal{})))
	t := (*terminal)(memory)
	t.wideNumbers, t.name, t.table, t.text = p.wideNumbers, p.name, p.table[:len(s.Table)], p.text
	public := &t.public
	public.term_names, public.str_table, public.ext_str_table = chars(p.names), chars(p.table),
		chars(p.table)
	public.Booleans, public.num_Booleans = chars(p.flags), C.ushort(len(p.flags))
	public.Numbers, public.num_Numbers = (*C.short)(&p.numbers[0]), C.ushort(len(p.numbers))
	public.Strings, public.num_Strings = (**C.char)(unsafe.Pointer(&p.strings[0])),
		C.ushort(len(p.strings))
	public.ext_Names = (**C.char)(unsafe.Pointer(unsafe.SliceData(p.extendedNames)))
	public.ext_Booleans = C.ushort(len(s.Kinds[tinfo.Flag].Names()))
	public.ext_Numbers = C.ushort(len(s.Kinds[tinfo.Number].Names()))
	public.ext_Strings = C.ushort(len(s.Kinds[tinfo.String].Names()))
	return t
}

func chars(text []byte) *C.char { return (*C.char)(unsafe.Pointer(&text[0])) }

// fillValues makes a cancelled flag or string absent, and leaves a cancelled number as it is. So
// does ncurses.
func (p *parts) fillValues(v *translate.View) {
	table := shim.Address(&p.table[0])
	for i, value := range v.Kinds[tinfo.Flag].Values() {
		p.flags[i] = byte(max(value, 0))
	}
	for i, value := range v.Kinds[tinfo.Number].Values() {
		p.wideNumbers[i], p.numbers[i] = value, int16(min(value, math.MaxInt16))
	}
	strings := p.strings
	for i, offset := range v.Kinds[tinfo.String].Values()[:len(strings)] {
		address := table + uintptr(offset)
		if offset < 0 {
			address = 0
		}
		strings[i] = address
	}
	names := p.extendedNames
	for kind := range v.Kinds {
		for _, offset := range v.Kinds[kind].Names() {
			names[0], names = table+uintptr(offset), names[1:]
		}
	}
}
