package main

import (
	"bytes"
	"debug/elf"
	"fmt"

	"golang.org/x/arch/x86/x86asm"
)

func init() {
	architectures[elf.EM_X86_64] = architecture{
		distance32: uint32(elf.R_X86_64_PC32),
		trap:       x86Trap,
		references: func(code []byte) ([]reference, error) { return x86References(code, 64) },
		// An address is reckoned from the end of the lea that takes it.
		addendBias:      func([]byte, int) (int, error) { return -4, nil },
		patch:           reloadGWithoutTLS,
		leavesStack:     amd64LeavesStack,
		shadowStackNote: amd64ShadowStackNote,
	}
}

// amd64ShadowStackNote sets the bit for a shadow stack among the x86 features. It leaves clear the
// bit for indirect branch tracking, since Go's functions do not start with endbr64.
const amd64ShadowStackNote = "\x04\x00\x00\x00\x10\x00\x00\x00\x05\x00\x00\x00GNU\x00" + // NT_GNU_PROPERTY_TYPE_0
	"\x02\x00\x00\xc0\x04\x00\x00\x00\x02\x00\x00\x00\x00\x00\x00\x00" // GNU_PROPERTY_X86_FEATURE_1_AND: SHSTK

// amd64LeavesStack allows only the ways in which a function makes and drops its own frame.
func amd64LeavesStack(code []byte) string {
	for _, inst := range x86Instructions(code, 64) {
		address, _ := inst.Args[1].(x86asm.Mem)
		_, isConstant := inst.Args[1].(x86asm.Imm)
		switch {
		case inst.Op == x86asm.XCHG && (inst.Args[0] == x86asm.RSP || inst.Args[1] == x86asm.RSP):
			return inst.String()
		case inst.Args[0] != x86asm.RSP, inst.Op == x86asm.CMP:
		case (inst.Op == x86asm.ADD || inst.Op == x86asm.SUB) && isConstant:
		case inst.Op == x86asm.LEA && address.Base == x86asm.RSP:
		default:
			return inst.String()
		}
	}
	return ""
}

// Go assembly need not keep g in r14, so Go reloads g from thread-local storage after a call to
// assembly. Here all threads share one g, so its address will do. A relocation's four bytes stand
// between the two parts of each pair.
const (
	loadSlot, loadFromSlot = "\x4c\x8b\x35", "\x64\x4d\x8b\x36" // mov tlsg@gottpoff(%rip), %r14; mov %fs:(%r14), %r14
	loadAddress, doNothing = "\x4c\x8d\x35", "\x0f\x1f\x40\x00" // lea g0(%rip), %r14; nop
)

func reloadGWithoutTLS(o *object) error {
	g := o.symbolNamed(firstGoroutine)
	if g == nil {
		return fmt.Errorf("no symbol %s", firstGoroutine)
	}
	for _, f := range o.functions {
		for _, r := range f.relocations {
			before, after := o.image[r.offset-len(loadSlot):], o.image[r.offset+4:]
			if r.isTLS() && bytes.HasPrefix(before, []byte(loadSlot)) && bytes.HasPrefix(after, []byte(loadFromSlot)) {
				copy(before, loadAddress)
				copy(after, doNothing)
				r.symbol, r.kind = g, uint32(elf.R_X86_64_PC32)
			}
		}
	}
	return nil
}
