package linkage

import (
	"debug/elf"
	"io"
	"slices"
)

// copyRelocations has the type of relocation that gives a program its own copy of a variable.
var copyRelocations = map[elf.Machine]uint64{
	elf.EM_X86_64:  uint64(elf.R_X86_64_COPY),
	elf.EM_386:     uint64(elf.R_386_COPY),
	elf.EM_AARCH64: uint64(elf.R_AARCH64_COPY),
	elf.EM_ARM:     uint64(elf.R_ARM_COPY),
	elf.EM_PPC64:   uint64(elf.R_PPC64_COPY),
	elf.EM_RISCV:   uint64(elf.R_RISCV_COPY),
	elf.EM_S390:    uint64(elf.R_390_COPY),
}

// copiedSymbols returns the numbers of the symbols that a program seems to define, and yet imports.
func copiedSymbols(file *elf.File) map[int]bool {
	copied := map[int]bool{}
	copyType, isKnown := copyRelocations[file.Machine]
	wordSize, typeBits := 8, 32
	if file.Class == elf.ELFCLASS32 {
		wordSize, typeBits = 4, 8
	}
	for _, section := range file.Sections {
		// A relocation is an offset, a word with its symbol and its type, and perhaps an addend.
		words := map[elf.SectionType]int{elf.SHT_REL: 2, elf.SHT_RELA: 3}[section.Type]
		if !isKnown || words == 0 || section.Flags&elf.SHF_ALLOC == 0 {
			continue
		}
		all, _ := io.ReadAll(io.LimitReader(section.Open(), maxSearched))
		size := words * wordSize
		for relocation := range slices.Chunk(all[:len(all)/size*size], size) {
			info := uint64(file.ByteOrder.Uint32(relocation[wordSize:]))
			if wordSize == 8 {
				info = file.ByteOrder.Uint64(relocation[wordSize:])
			}
			if info&(1<<typeBits-1) == copyType {
				copied[int(info>>typeBits)] = true
			}
		}
	}
	return copied
}
