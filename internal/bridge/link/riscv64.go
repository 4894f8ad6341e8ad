package main

import "debug/elf"

// Go stores the return address again once it has moved the stack pointer, so a signal in between
// does no harm.
func init() {
	architectures[elf.EM_RISCV] = architecture{
		distance32: uint32(elf.R_RISCV_32_PCREL),
		trap:       "\x00\x00\x00\x00",
	}
}
