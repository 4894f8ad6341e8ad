package main

import (
	"bytes"
	"debug/elf"
	"errors"
	"fmt"
)

func init() {
	architectures[elf.EM_AARCH64] = architecture{
		distance32: uint32(elf.R_AARCH64_PREL32),
		trap:       "\x00\x00\x00\x00",
		patch:      patchPrologues,
		// Go leaves out the mark that says "code". GNU ld crashes on a section whose first mark
		// comes later.
		objcopy: []string{"--add-symbol=$x=.text:0,local"},
	}
}

// Go starts a function with a large frame by storing the return address and only then moving the
// stack pointer down over it. Go's own signals arrive on another stack; the host's arrive on this
// one, and one between the two instructions would overwrite the address.
const (
	storeLink = "\x9d\xfa\x3f\xa9" // stp x29, x30, [x20, #-8]
	moveStack = "\x9f\x02\x00\x91" // mov sp, x20
)

// patchPrologues swaps each such pair.
func patchPrologues(o *object) error {
	var problems []error
	for _, f := range o.functions {
		for at := 0; at < len(f.code); at += 4 {
			switch code := f.code[at:]; {
			case !bytes.HasPrefix(code, []byte(storeLink)), bytes.HasSuffix(f.code[:at], []byte(moveStack)):
			case bytes.HasPrefix(code, []byte(storeLink+moveStack)):
				copy(code, moveStack+storeLink)
			default:
				problems = append(problems, fmt.Errorf("%s stores its return address below the stack pointer", f.name))
			}
		}
	}
	return errors.Join(problems...)
}
