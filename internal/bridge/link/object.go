package main

import (
	"bytes"
	"cmp"
	"debug/elf"
	"fmt"
	"regexp"
	"slices"
)

// object is Go's object file, which is edited where it lies in memory.
//
// An offset counts from the start of that image. A section that takes no room in the file, such as
// .bss, is given offsets beyond the image's end, so that every byte of every section has its own.
type object struct {
	image     []byte
	file      *elf.File
	arch      architecture
	wordSize  int
	sections  []*section  // by index
	symbols   []*symbol   // by index
	functions []*function // by offset
}

// span is a run of offsets.
type span struct{ start, size int }

func (s span) end() int { return s.start + s.size }

func (s span) holds(offset int) bool { return s.start <= offset && offset < s.end() }

type section struct {
	*elf.Section
	span
	index       int
	table       *section      // the section that holds its relocations, if it has any
	relocations []*relocation // by offset
}

// isLoaded reports whether the section becomes part of a process. The others are for debuggers and
// for the linker.
func (s *section) isLoaded() bool { return s.Flags&elf.SHF_ALLOC != 0 }

type symbol struct {
	elf.Symbol
	span
	section *section // nil for a symbol that the object does not define
	index   uint32
}

type function struct {
	span
	name        string
	code        []byte
	relocations []*relocation
	isDisabled  bool // Its relocations have been dropped, so it cannot run.
}

// relocation is an offset that the linker is to fill with the address of a symbol, plus an addend.
type relocation struct {
	offset int
	kind   uint32
	symbol *symbol // nil once the relocation has been dropped
	addend int     // On 386 and arm this is stored at the offset itself.
}

func (r *relocation) isTLS() bool {
	return r.symbol != nil && elf.ST_TYPE(r.symbol.Info) == elf.STT_TLS
}

// wrapperSuffix matches the end of the name of a wrapper or trampoline, which counts as the
// function that it leads to.
var wrapperSuffix = regexp.MustCompile(`(\.abi0)?((\+\w+)?-tramp\d+)?$`)

func parse(image []byte) (*object, error) {
	file, err := elf.NewFile(bytes.NewReader(image))
	if err != nil {
		return nil, err
	}
	arch, isKnown := architectures[file.Machine]
	if !isKnown {
		return nil, fmt.Errorf("no direct bridge for %v", file.Machine)
	}
	o := &object{image: image, file: file, arch: arch, wordSize: 4}
	if file.Class == elf.ELFCLASS64 {
		o.wordSize = 8
	}
	o.readSections()
	if err := o.readSymbols(); err != nil {
		return nil, err
	}
	for _, table := range o.sections {
		if table.Type == elf.SHT_RELA || table.Type == elf.SHT_REL {
			o.readRelocations(table)
		}
	}
	return o, nil
}

func (o *object) readSections() {
	beyond := len(o.image)
	for index, raw := range o.file.Sections {
		s := &section{Section: raw, span: span{int(raw.Offset), int(raw.Size)}, index: index}
		if raw.Type == elf.SHT_NOBITS {
			s.start = beyond + 1
			beyond = s.end()
		}
		o.sections = append(o.sections, s)
	}
}

func (o *object) readSymbols() error {
	all, err := o.file.Symbols()
	o.symbols = []*symbol{{}} // debug/elf leaves out the null symbol.
	for _, raw := range all {
		s := &symbol{Symbol: raw, index: uint32(len(o.symbols))}
		o.symbols = append(o.symbols, s)
		if raw.Section == elf.SHN_UNDEF || int(raw.Section) >= len(o.sections) {
			continue
		}
		s.section = o.sections[raw.Section]
		s.span = span{s.section.start + int(raw.Value), int(raw.Size)}
		if elf.ST_TYPE(s.Info) == elf.STT_FUNC && s.size > 0 {
			name := wrapperSuffix.ReplaceAllString(s.Name, "")
			o.functions = append(o.functions, &function{span: s.span, name: name, code: o.bytes(s.span)})
		}
	}
	slices.SortFunc(o.functions, func(a, b *function) int { return cmp.Compare(a.start, b.start) })
	return err
}

func (o *object) readRelocations(table *section) {
	s := o.sections[table.Info]
	s.table = table
	for entry := range slices.Chunk(o.bytes(table.span), int(table.Entsize)) {
		r := &relocation{offset: s.start + o.word(entry)}
		if o.wordSize == 8 {
			info := o.file.ByteOrder.Uint64(entry[8:])
			r.kind, r.symbol = elf.R_TYPE64(info), o.symbols[elf.R_SYM64(info)]
		} else {
			info := o.file.ByteOrder.Uint32(entry[4:])
			r.kind, r.symbol = elf.R_TYPE32(info), o.symbols[elf.R_SYM32(info)]
		}
		if table.Type == elf.SHT_RELA {
			r.addend = o.word(entry[2*o.wordSize:])
		} else {
			r.addend = o.word(o.image[r.offset:])
		}
		if r.kind == 0 { // On every architecture, that kind does nothing.
			continue
		}
		s.relocations = append(s.relocations, r)
		if f := o.functionAt(r.offset); f != nil {
			f.relocations = append(f.relocations, r)
		}
	}
	slices.SortStableFunc(s.relocations, func(a, b *relocation) int { return cmp.Compare(a.offset, b.offset) })
}

func (o *object) bytes(s span) []byte { return o.image[s.start:s.end()] }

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

func (o *object) sectionNamed(name string) *section {
	if i := slices.IndexFunc(o.sections, func(s *section) bool { return s.Name == name }); i >= 0 {
		return o.sections[i]
	}
	return nil
}

// functionAt returns the function that holds an offset, or nil.
func (o *object) functionAt(offset int) *function {
	after, _ := slices.BinarySearchFunc(o.functions, offset+1, func(f *function, offset int) int {
		return cmp.Compare(f.start, offset)
	})
	if after > 0 && o.functions[after-1].holds(offset) {
		return o.functions[after-1]
	}
	return nil
}

// relocationsIn returns the relocations of some of a section's offsets.
func (s *section) relocationsIn(part span) []*relocation {
	byOffset := func(r *relocation, offset int) int { return cmp.Compare(r.offset, offset) }
	from, _ := slices.BinarySearchFunc(s.relocations, part.start, byOffset)
	to, _ := slices.BinarySearchFunc(s.relocations, part.end(), byOffset)
	return s.relocations[from:to]
}
