package main

import (
	"bytes"
	"debug/elf"
	"fmt"
	"iter"
)

// On arm64, Go starts a function with a large frame by storing the return address and only then moving the stack
// pointer down over it. Go's own signals arrive on another stack; the host's arrive on this one, and one between the
// two instructions would overwrite the address.
const (
	storeLink = "\x9d\xfa\x3f\xa9" // stp x29, x30, [x20, #-8]
	moveStack = "\x9f\x02\x00\x91" // mov sp, x20
)

// earlyStores yields the code from each store of the return address that the stack pointer has not yet been moved for.
func (lib *library) earlyStores() iter.Seq2[*function, []byte] {
	return func(yield func(*function, []byte) bool) {
		if lib.machine != elf.EM_AARCH64 {
			return
		}
		for _, f := range lib.functions {
			for at := 0; at < len(f.code); at += 4 {
				early := bytes.HasPrefix(f.code[at:], []byte(storeLink)) && !bytes.HasSuffix(f.code[:at], []byte(moveStack))
				if early && !yield(f, f.code[at:]) {
					return
				}
			}
		}
	}
}

// mendPrologues swaps each pair, and reports whether it changed anything.
func (lib *library) mendPrologues() (changed bool) {
	for _, code := range lib.earlyStores() {
		if bytes.HasPrefix(code, []byte(storeLink+moveStack)) {
			copy(code, moveStack+storeLink)
			changed = true
		}
	}
	return changed
}

func (lib *library) unsafePrologues() (problems []string) {
	for f := range lib.earlyStores() {
		problems = append(problems, fmt.Sprintf("%s stores its return address below the stack pointer", f.name))
	}
	return problems
}
