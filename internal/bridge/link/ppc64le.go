package main

import (
	"debug/elf"
	"encoding/binary"

	"golang.org/x/arch/ppc64/ppc64asm"
)

// One instruction stores the return address and moves the stack pointer, so a signal cannot come
// between.
func init() {
	architectures[elf.EM_PPC64] = architecture{
		distance32: uint32(elf.R_PPC64_REL32),
		trap:       "\x00\x00\x00\x00",
		unsaved:    ppc64Unsaved,
	}
}

// C expects the upper floating-point and vector registers to be kept. Saving them would take a
// sixth of a call's stack.
func ppc64Unsaved(code []byte) string {
	for at := 0; at < len(code); {
		inst, _ := ppc64asm.Decode(code[at:], binary.LittleEndian)
		at += max(inst.Len, 4)
		for _, arg := range inst.Args {
			r, _ := arg.(ppc64asm.Reg)
			if ppc64asm.F14 <= r && r <= ppc64asm.F31 || ppc64asm.V20 <= r && r <= ppc64asm.V31 ||
				ppc64asm.VS14 <= r && r <= ppc64asm.VS31 || ppc64asm.VS52 <= r && r <= ppc64asm.VS63 {
				return r.String()
			}
		}
	}
	return ""
}
