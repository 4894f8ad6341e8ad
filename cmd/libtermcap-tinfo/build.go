package main

// #include "terminal.h"
import "C"
import (
	"math"
	"unsafe"

	"libtermcap/internal/core/put"
	"libtermcap/internal/core/search"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/shim"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// The exports in this file run under the lock of a search.

var (
	description translate.Description

	// parent is the first terminfo parent of the text entry that is being loaded.
	parent       translate.Parent
	parentOf     int // the number of that entry's location
	parentFile   [tinfo.MaxSize]byte
	parentFields [tcparse.MaxEntry]byte
)

//export core_watch_parents
func core_watch_parents() {
	_, searcher := shim.Found()
	searcher.OnLink, parent = noteParent, translate.Parent{}
}

func noteParent(link search.Link) (goOn bool) {
	if link.EntryLocationNumber != parentOf || link.Err != nil {
		parent, parentOf = translate.Parent{}, link.EntryLocationNumber
	}
	if link.Err == nil && link.Compiled != nil && parent.File == nil {
		_, fields := tcparse.CutNames(link.Before)
		parent.File = parentFile[:copy(parentFile[:], link.Compiled)]
		parent.Fields = parentFields[:copy(parentFields[:], fields)]
	}
	return link.Err == nil
}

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

// parts is the arrays of a terminal. Its pointers are kept as numbers, since Go would tell the collector of each store.
type parts struct {
	strings, extendedNames []uintptr
	wideNumbers            []int32
	numbers                []int16
	flags                  []byte
	table, names, name     []byte
}

func (p *parts) layOut(b *block, names string, nameLength int) {
	flags, numbers, strings := &description.Kinds[tinfo.Flag], &description.Kinds[tinfo.Number], &description.Kinds[tinfo.String]
	b.used = C.sizeof_struct_terminal
	p.strings = take[uintptr](b, len(strings.Values()))
	p.extendedNames = take[uintptr](b, len(flags.Names())+len(numbers.Names())+len(strings.Names()))
	p.wideNumbers = take[int32](b, len(numbers.Values()))
	p.numbers = take[int16](b, len(numbers.Values()))
	p.flags = take[byte](b, len(flags.Values()))
	p.table = take[byte](b, len(description.Table)+1)
	p.names = take[byte](b, len(names)+1)
	p.name = take[byte](b, nameLength+1)
}

//export core_measure
func core_measure(nameLength C.size_t) C.size_t {
	standard.fill()
	e, _ := shim.Found()
	if e.IsText {
		description.FromText(e, parent)
	} else {
		description.FromCompiled(e.Storage[:e.CompiledSize], &e.Decoded)
	}
	var b block
	new(parts).layOut(&b, e.Names, int(nameLength))
	return C.size_t(b.used)
}

//export core_build
func core_build(t *C.struct_terminal, name *C.const_char, nameLength C.size_t) {
	e, _ := shim.Found()
	var p parts
	p.layOut(&block{start: unsafe.Pointer(t)}, e.Names, int(nameLength))
	p.table[copy(p.table, description.Table)] = 0
	p.names[copy(p.names, e.Names)] = 0
	p.name[put.Text(p.name, 0, goString(name, nameLength))] = 0
	p.fillValues()

	kinds := &description.Kinds
	*t = C.struct_terminal{numbers: (*C.int32_t)(&p.wideNumbers[0]), name: chars(p.name)}
	t._type = C.TERMTYPE{
		term_names: chars(p.names), str_table: chars(p.table), ext_str_table: chars(p.table),
		Booleans:  chars(p.flags),
		Numbers:   (*C.short)(&p.numbers[0]),
		Strings:   (**C.char)(unsafe.Pointer(&p.strings[0])),
		ext_Names: (**C.char)(unsafe.Pointer(unsafe.SliceData(p.extendedNames))),

		num_Booleans: C.ushort(len(p.flags)), ext_Booleans: C.ushort(len(kinds[tinfo.Flag].Names())),
		num_Numbers: C.ushort(len(p.numbers)), ext_Numbers: C.ushort(len(kinds[tinfo.Number].Names())),
		num_Strings: C.ushort(len(p.strings)), ext_Strings: C.ushort(len(kinds[tinfo.String].Names())),
	}
}

func chars(text []byte) *C.char { return (*C.char)(unsafe.Pointer(&text[0])) }

// fillValues makes a cancelled flag or string absent, and leaves a cancelled number as it is. So does ncurses.
func (p *parts) fillValues() {
	table := uintptr(unsafe.Pointer(&p.table[0]))
	for i, value := range description.Kinds[tinfo.Flag].Values() {
		p.flags[i] = byte(max(value, 0))
	}
	for i, value := range description.Kinds[tinfo.Number].Values() {
		p.wideNumbers[i], p.numbers[i] = value, int16(min(value, math.MaxInt16))
	}
	for i, offset := range description.Kinds[tinfo.String].Values() {
		address := table + uintptr(offset)
		if offset < 0 {
			address = 0
		}
		p.strings[i] = address
	}
	names := p.extendedNames
	for kind := range description.Kinds {
		for _, offset := range description.Kinds[kind].Names() {
			names[0], names = table+uintptr(offset), names[1:]
		}
	}
}
