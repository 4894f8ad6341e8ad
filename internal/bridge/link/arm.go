package main

import (
	"debug/elf"
	"encoding/binary"
	"errors"
)

// One instruction stores the return address and moves the stack pointer, so a signal cannot come
// between.
func init() {
	architectures[elf.EM_ARM] = architecture{
		distance32: uint32(elf.R_ARM_REL32),
		trap:       "\xf0\x00\xf0\xe7",
		references: armReferences,
		addendBias: armAddendBias,
	}
}

// armAddress is how Go takes an address on arm. It loads a word from a pool of constants in the
// function, and in the next instruction adds the program counter to that word.
type armAddress struct {
	word int // where the word is
	base int // what is added to it
}

func armAddresses(code []byte) (all []armAddress) {
	const (
		loadMask, loadFromPC, isForward = 0x0f7f0000, 0x051f0000, 1 << 23
		addMask, addToPC                = 0x0fff0ff0, 0x008f0000
		ahead                           = 8 // The program counter reads as this much past its instruction.
	)
	for at := 0; at+8 <= len(code); at += 4 {
		load, add := binary.LittleEndian.Uint32(code[at:]), binary.LittleEndian.Uint32(code[at+4:])
		distance := int(load & 0xfff)
		if load&isForward == 0 {
			distance = -distance
		}
		if load&loadMask == loadFromPC && add&addMask == addToPC {
			all = append(all, armAddress{word: at + ahead + distance, base: at + 4 + ahead})
		}
	}
	return all
}

// armReferences finds only addresses, since every call has a relocation.
func armReferences(code []byte) (all []reference, err error) {
	for _, a := range armAddresses(code) {
		if a.word < 0 || a.word+4 > len(code) {
			return all, errors.New("a constant is loaded from outside the function")
		}
		distance := int(int32(binary.LittleEndian.Uint32(code[a.word:])))
		all = append(all, reference{operand: a.word, target: a.base + distance, unit: 1})
	}
	return all, nil
}

func armAddendBias(code []byte, operand int) (int, error) {
	for _, a := range armAddresses(code) {
		if a.word == operand {
			return operand - a.base, nil
		}
	}
	return 0, errors.New("an address is taken in an unknown way")
}
