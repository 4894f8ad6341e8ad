package main

import (
	"debug/elf"
	"errors"
)

func init() {
	architectures[elf.EM_386] = architecture{
		distance32: uint32(elf.R_386_PC32),
		trap:       x86Trap,
		references: func(code []byte) ([]reference, error) { return x86References(code, 32) },
		addendBias: func(code []byte, operand int) (int, error) {
			if !addsToOwnAddress(code, operand) {
				return 0, errors.New("an address is taken in an unknown way")
			}
			return 2, nil
		},
		setsG: "setg_gcc",
	}
}

// addsToOwnAddress reports whether an operand belongs to the pair of instructions with which Go
// takes an address on 386. A call of a thunk puts the address of the next instruction in a
// register. That instruction is a lea, of two bytes and the operand, which adds the operand to the
// same register.
func addsToOwnAddress(code []byte, operand int) bool {
	const call, lea, wideOffset = 0xe8, 0x8d, 2
	if operand < 7 || code[operand-7] != call || code[operand-2] != lea {
		return false
	}
	mode, destination, base := code[operand-1]>>6, code[operand-1]>>3&7, code[operand-1]&7
	return mode == wideOffset && destination == base
}
