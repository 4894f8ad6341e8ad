package main

import "debug/elf"

// This file writes an object's tables back into its image. Each table can only have shrunk, so it
// stays where it was.

// writeTables keeps the given symbols, and every relocation that has not been dropped.
func (o *object) writeTables(symbols []*symbol) {
	for index, s := range symbols {
		s.index = uint32(index)
	}
	for _, s := range o.sections {
		if s.table != nil {
			o.writeRelocations(s)
		}
		if s.Type == elf.SHT_SYMTAB {
			o.writeSymbols(s, symbols)
		}
	}
	for _, s := range o.sections {
		o.writeHeader(s)
	}
}

func (o *object) writeRelocations(s *section) {
	entries, count := o.bytes(s.table.span), 0
	for _, r := range s.relocations {
		if r.symbol == nil {
			continue
		}
		entry := entries[count*int(s.table.Entsize):]
		count++
		o.putWord(entry, r.offset-s.start)
		if o.wordSize == 8 {
			o.file.ByteOrder.PutUint64(entry[8:], elf.R_INFO(r.symbol.index, r.kind))
		} else {
			o.file.ByteOrder.PutUint32(entry[4:], elf.R_INFO32(r.symbol.index, r.kind))
		}
		if s.table.Type == elf.SHT_RELA {
			o.putWord(entry[2*o.wordSize:], r.addend)
		} else {
			o.putWord(o.image[r.offset:], r.addend)
		}
	}
	s.table.size = count * int(s.table.Entsize)
}

func (o *object) writeSymbols(table *section, symbols []*symbol) {
	entrySize := int(table.Entsize)
	old := append([]byte(nil), o.bytes(table.span)...)
	kept := map[*symbol]bool{}
	for _, s := range symbols {
		kept[s] = true
	}
	table.Info = 0 // This counts the local symbols, which come first.
	for oldIndex, s := range o.symbols {
		if !kept[s] {
			continue
		}
		entry := o.image[table.start+int(s.index)*entrySize:][:entrySize]
		copy(entry, old[oldIndex*entrySize:])
		if s.section != nil {
			// In both classes of ELF the value is one word into the entry, and the size follows it.
			o.putWord(entry[o.wordSize:], s.start-s.section.start)
			o.putWord(entry[2*o.wordSize:], s.size)
		}
		if elf.ST_BIND(s.Info) == elf.STB_LOCAL {
			table.Info = s.index + 1
		}
	}
	table.size = len(symbols) * entrySize
	o.symbols = symbols
}

// writeHeader updates a section's size, info field and alignment, at the offsets that elf(5) gives.
func (o *object) writeHeader(s *section) {
	word := o.wordSize
	headersAt, headerSize := o.word(o.image[24+2*word:]), 16+6*word
	header := o.image[headersAt+s.index*headerSize:]
	o.putWord(header[8+3*word:], s.size)
	o.file.ByteOrder.PutUint32(header[12+4*word:], s.Info)
	o.putWord(header[16+4*word:], int(s.Addralign))
}

func (o *object) putWord(b []byte, value int) {
	if o.wordSize == 8 {
		o.file.ByteOrder.PutUint64(b, uint64(value))
	} else {
		o.file.ByteOrder.PutUint32(b, uint32(value))
	}
}
