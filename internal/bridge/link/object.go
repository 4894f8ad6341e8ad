package main

import (
	"bytes"
	"cmp"
	"debug/elf"
	"fmt"
	"regexp"
	"slices"
)

// object is Go's object file. Every place in it is an offset in the image, which is edited where it lies.
type object struct {
	image     []byte
	file      *elf.File
	arch      architecture
	wordSize  int
	symbols   []*symbol
	functions []*function   // by place
	pointers  []*relocation // those of the writable data
}

// span is some bytes of the image.
type span struct{ start, size int }

func (s span) holds(place int) bool { return s.start <= place && place < s.start+s.size }

type symbol struct {
	elf.Symbol
	span  // zero unless it has bytes in the image
	index uint32
}

type function struct {
	span
	name        string
	code        []byte
	relocations []*relocation
}

// relocation is a place that the linker is to fill with an address.
type relocation struct {
	place  int
	symbol *symbol
	target int    // for a pointer, the place that it points to
	info   []byte // its type and symbol, in the image
}

func (r *relocation) isTLS() bool { return elf.ST_TYPE(r.symbol.Info) == elf.STT_TLS }

// drop makes it R_NONE, on every architecture.
func (r *relocation) drop() { clear(r.info) }

// standIn matches the end of the name of a wrapper or trampoline, which counts as the function that it leads to.
var standIn = regexp.MustCompile(`(\.abi0)?((\+\w+)?-tramp\d+)?$`)

func parse(image []byte) (*object, error) {
	file, err := elf.NewFile(bytes.NewReader(image))
	if err != nil {
		return nil, err
	}
	arch, known := architectures[file.Machine]
	if !known {
		return nil, fmt.Errorf("no direct bridge for %v", file.Machine)
	}
	o := &object{image: image, file: file, arch: arch, wordSize: 4}
	if file.Class == elf.ELFCLASS64 {
		o.wordSize = 8
	}
	if err := o.readSymbols(); err != nil {
		return nil, err
	}
	for _, table := range file.Sections {
		if table.Type == elf.SHT_RELA || table.Type == elf.SHT_REL {
			o.readRelocations(table)
		}
	}
	return o, nil
}

func (o *object) readSymbols() error {
	all, err := o.file.Symbols()
	o.symbols = []*symbol{{}} // debug/elf leaves out the null symbol
	for _, raw := range all {
		s := &symbol{Symbol: raw, index: uint32(len(o.symbols))}
		o.symbols = append(o.symbols, s)
		if int(s.Section) >= len(o.file.Sections) || o.file.Sections[s.Section].Type != elf.SHT_PROGBITS {
			continue
		}
		s.span = span{int(o.file.Sections[s.Section].Offset + s.Value), int(s.Size)}
		if elf.ST_TYPE(s.Info) == elf.STT_FUNC && s.size > 0 {
			name, code := standIn.ReplaceAllString(s.Name, ""), o.image[s.start:][:s.size]
			o.functions = append(o.functions, &function{span: s.span, name: name, code: code})
		}
	}
	slices.SortFunc(o.functions, func(a, b *function) int { return cmp.Compare(a.start, b.start) })
	return err
}

func (o *object) readRelocations(table *elf.Section) {
	section := o.file.Sections[table.Info]
	if section.Flags&elf.SHF_ALLOC == 0 {
		return
	}
	for entry := range slices.Chunk(o.image[table.Offset:][:table.Size], int(table.Entsize)) {
		r := &relocation{place: int(section.Offset) + o.word(entry), info: entry[o.wordSize:][:o.wordSize]}
		if o.wordSize == 8 {
			r.symbol = o.symbols[elf.R_SYM64(o.file.ByteOrder.Uint64(r.info))]
		} else {
			r.symbol = o.symbols[elf.R_SYM32(o.file.ByteOrder.Uint32(r.info))]
		}
		if f := o.functionAt(r.place); f != nil {
			f.relocations = append(f.relocations, r)
		} else if section.Flags&elf.SHF_WRITE != 0 {
			addend := entry[2*o.wordSize:]
			if table.Type == elf.SHT_REL {
				addend = o.image[r.place:]
			}
			if r.symbol.start > 0 {
				r.target = r.symbol.start + o.word(addend)
			}
			o.pointers = append(o.pointers, r)
		}
	}
}

func (o *object) word(b []byte) int {
	if o.wordSize == 8 {
		return int(o.file.ByteOrder.Uint64(b))
	}
	return int(int32(o.file.ByteOrder.Uint32(b)))
}

func (o *object) symbolNamed(name string) *symbol {
	if i := slices.IndexFunc(o.symbols, func(s *symbol) bool { return s.Name == name }); i >= 0 {
		return o.symbols[i]
	}
	return nil
}

// functionAt returns the function that holds a place, or nil.
func (o *object) functionAt(place int) *function {
	after, _ := slices.BinarySearchFunc(o.functions, place+1, func(f *function, place int) int {
		return cmp.Compare(f.start, place)
	})
	if after > 0 && o.functions[after-1].holds(place) {
		return o.functions[after-1]
	}
	return nil
}
