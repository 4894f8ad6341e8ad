package main

import (
	"bytes"
	"debug/elf"
	"fmt"
)

func init() {
	architectures[elf.EM_X86_64] = architecture{branches: x86Branches(64), mend: reloadGWithoutTLS}
}

// Go assembly need not keep g in r14, so Go reloads it from thread-local storage after calling any. With one g for
// all threads, its address will do. In each pair a relocation's four bytes come between the two.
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
			before, after := o.image[r.place-len(loadSlot):], o.image[r.place+4:]
			if r.isTLS() && bytes.HasPrefix(before, []byte(loadSlot)) && bytes.HasPrefix(after, []byte(loadFromSlot)) {
				copy(before, loadAddress)
				copy(after, doNothing)
				r.symbol = g
				o.file.ByteOrder.PutUint64(r.info, elf.R_INFO(g.index, uint32(elf.R_X86_64_PC32)))
			}
		}
	}
	return nil
}
