package main

import (
	"debug/elf"
	"encoding/binary"
)

// Go stores the return address again once it has moved the stack pointer, so a signal in between
// does no harm.
func init() {
	architectures[elf.EM_S390] = architecture{
		distance32: uint32(elf.R_390_PC32),
		trap:       "\x00\x00",
		references: s390xReferences,
		// An address is reckoned from the start of the instruction, two bytes before the operand.
		addendBias: func([]byte, int) (int, error) { return 2, nil },
	}
}

// s390xReferences knows every instruction that holds a distance of 32 bits, which counts halfwords.
func s390xReferences(code []byte) (all []reference, err error) {
	const (
		addressOrBranch, address, jump, call = 0xc0, 0, 4, 5 // larl, brcl and brasl
		loadOrStore, executeOrCompare        = 0xc4, 0xc6    // such as lgrl and exrl
	)
	lengths := [...]int{2, 4, 4, 6} // by the first two bits of an instruction
	for at := 0; at+6 <= len(code); at += lengths[code[at]>>6] {
		group, operation := code[at], code[at+1]&15
		if group == loadOrStore || group == executeOrCompare ||
			group == addressOrBranch && (operation == address || operation == jump || operation == call) {
			halfwords := int(int32(binary.BigEndian.Uint32(code[at+2:])))
			all = append(all, reference{operand: at + 2, target: at + 2*halfwords, unit: 2})
		}
	}
	return all, nil
}
