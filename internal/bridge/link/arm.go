package main

import (
	"debug/elf"
	"encoding/binary"
	"errors"
)

// One instruction stores the return address and moves the stack pointer, so a signal cannot come between.
func init() {
	architectures[elf.EM_ARM] = architecture{trap: "\xf0\x00\xf0\xe7", addendBias: armAddendBias}
}

// armAddendBias finds the code that uses a word in a function's pool of constants. That code loads the word, and in the
// next instruction adds the program counter, which reads as 8 bytes ahead.
func armAddendBias(code []byte, operand int) (int, error) {
	const loadMask, loadFromPC, isForward = 0x0f7f0000, 0x051f0000, 1 << 23
	for at := 0; at+4 <= len(code); at += 4 {
		inst := binary.LittleEndian.Uint32(code[at:])
		distance := int(inst & 0xfff)
		if inst&isForward == 0 {
			distance = -distance
		}
		if inst&loadMask == loadFromPC && at+8+distance == operand {
			return operand - (at + 4 + 8), nil
		}
	}
	return 0, errors.New("a constant is loaded in an unknown way")
}
