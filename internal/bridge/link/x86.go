package main

import (
	"bytes"
	"fmt"
	"iter"

	"golang.org/x/arch/x86/x86asm"
)

// This file serves both 386 and amd64.

const (
	x86Trap    = "\x0f\x0b" // ud2
	vzeroupper = "\xc5\xf8\x77"
)

// x86Instructions yields each instruction with its offset. It ends with one of no length if it
// cannot decode them all.
func x86Instructions(code []byte, bits int) iter.Seq2[int, x86asm.Inst] {
	return func(yield func(int, x86asm.Inst) bool) {
		for at := 0; at < len(code); {
			inst, err := x86asm.Decode(code[at:], bits)
			if bytes.HasPrefix(code[at:], []byte(vzeroupper)) { // The decoder takes the next byte for an operand.
				inst = x86asm.Inst{Op: x86asm.VZEROUPPER, Len: len(vzeroupper)}
			} else if err != nil || inst.Op == 0 {
				inst = x86asm.Inst{}
			}
			if !yield(at, inst) || inst.Len == 0 {
				return
			}
			at += inst.Len
		}
	}
}

func x86References(code []byte, bits int) (all []reference, err error) {
	for at, inst := range x86Instructions(code, bits) {
		end := at + inst.Len
		distance, isBranch := inst.Args[0].(x86asm.Rel)
		switch {
		case inst.Len == 0:
			return all, fmt.Errorf("cannot decode the instruction at offset %#x", at)
		case isBranch && inst.PCRel == 4:
			all = append(all, reference{at + inst.PCRelOff, end + int(distance), 1})
		case isBranch && (end+int(distance) < 0 || end+int(distance) >= len(code)):
			return all, fmt.Errorf("the short jump at offset %#x leaves the function", at)
		case inst.Op == x86asm.LEA && bits == 64 && inst.Args[1].(x86asm.Mem).Base == x86asm.RIP:
			all = append(all, reference{end - 4, end + int(int32(inst.Args[1].(x86asm.Mem).Disp)), 1})
		case inst.Op == x86asm.LEA && bits == 32 && addsToOwnAddress(code, end-4):
			all = append(all, reference{end - 4, at + int(int32(inst.Args[1].(x86asm.Mem).Disp)), 1})
		}
	}
	return all, nil
}
