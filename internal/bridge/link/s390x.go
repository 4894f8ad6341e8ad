package main

import (
	"debug/elf"
	"encoding/binary"
)

// Go stores the return address again once it has moved the stack pointer, so a signal in between does no harm.
func init() { architectures[elf.EM_S390] = architecture{branches: s390xBranches} }

func s390xBranches(code []byte) (targets []int) {
	const relativeLong, jump, call = 0xc0, 4, 5 // brcl and brasl
	for at := 0; at+6 <= len(code); at += [...]int{2, 4, 4, 6}[code[at]>>6] {
		if operation := code[at+1] & 15; code[at] == relativeLong && (operation == jump || operation == call) {
			targets = append(targets, at+2*int(int32(binary.BigEndian.Uint32(code[at+2:]))))
		}
	}
	return targets
}
