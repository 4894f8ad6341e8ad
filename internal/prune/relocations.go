package main

import (
	"debug/elf"
	"encoding/binary"
	"slices"
)

// relocation is a place in a section that the linker is to fill with the address of another.
type relocation struct {
	section, targetSection elf.SectionIndex
	offset, target         uint64
	info                   []byte // its type and symbol, in the file's image
}

// dataRelocations reads those of the writable sections. The bridge's architectures are all little-endian, with addends
// in the relocation if they are 64-bit and at its place if not.
func dataRelocations(file *elf.File, image []byte, symbols []elf.Symbol) (all []relocation) {
	le := binary.LittleEndian
	for _, table := range file.Sections {
		if table.Type != elf.SHT_RELA && table.Type != elf.SHT_REL {
			continue
		}
		data := file.Sections[table.Info]
		if data.Flags&elf.SHF_WRITE == 0 {
			continue
		}
		for entry := range slices.Chunk(image[table.Offset:][:table.Size], int(table.Entsize)) {
			r := relocation{section: elf.SectionIndex(table.Info)}
			var symbol uint32
			if table.Type == elf.SHT_RELA {
				r.offset, r.info, r.target = le.Uint64(entry), entry[8:16], le.Uint64(entry[16:])
				symbol = elf.R_SYM64(le.Uint64(r.info))
			} else {
				r.offset, r.info = uint64(le.Uint32(entry)), entry[4:8]
				r.target, symbol = uint64(le.Uint32(image[data.Offset+r.offset:])), elf.R_SYM32(le.Uint32(r.info))
			}
			if symbol > 0 { // debug/elf leaves out the null symbol
				r.targetSection, r.target = symbols[symbol-1].Section, r.target+symbols[symbol-1].Value
				all = append(all, r)
			}
		}
	}
	return all
}
