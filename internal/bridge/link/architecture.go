package main

import "debug/elf"

// firstGoroutine is what the bridge points g at.
const firstGoroutine = "runtime.g0"

// architecture is all that the link must know of one. Any field may be empty.
type architecture struct {
	// branches returns where a function calls or jumps to, as distances from its start. It is needed only where Go's
	// linker resolves calls itself, and leaves no relocation for them.
	branches func(code []byte) []int
	// mend rewrites code that relies on the runtime's set-up, and fails if it cannot.
	mend func(*object) error
	// unsaved names a register that some code uses although the bridge does not save it for C, if there is one.
	unsaved func(code []byte) string
	// objcopy is more options for it.
	objcopy []string
	// setsG names the function that stores g in thread-local storage, where there is no register for it.
	setsG string
}

// architectures is filled by the files that are named for them.
var architectures = map[elf.Machine]architecture{}
