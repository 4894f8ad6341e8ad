package shim

// #include "shim.h"
import "C"

import (
	"unsafe"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/wordwise"
)

//export core_flag
func core_flag(code *C.const_char) C.int {
	return consistently(func(g uint32) C.int {
		if isID(code) && entryOf(g).Flag(readID(code)) {
			return 1
		}
		return 0
	})
}

//export core_number
func core_number(code *C.const_char) C.int {
	return consistently(func(g uint32) C.int {
		if !isID(code) {
			return -1
		}
		return C.int(entryOf(g).Number(readID(code)))
	})
}

// core_string takes the first value of *area as dst, so that a lookup that starts again copies to the same place.
// With no area, dst is nil.
//
//export core_string
func core_string(code *C.const_char, dst *C.char, area **C.char) C.uintptr_t {
	return consistently(func(g uint32) C.uintptr_t {
		if !isID(code) {
			return 0
		}
		e := entryOf(g)
		text := e.CString(e.Locate(readID(code)))
		if dst == nil {
			return address(text)
		}
		// If tgetent has replaced the entry meanwhile, the size may be wrong, and a copy could overrun the area.
		size := wordwise.SizeWithNUL(text)
		if generation.Load() != g {
			return 0
		}
		*area = (*C.char)(unsafe.Add(unsafe.Pointer(dst), size))
		if text == nil {
			return 0
		}
		copy((*entry.Storage)(unsafe.Pointer(dst))[:size], (*entry.Storage)(unsafe.Pointer(text))[:])
		return address((*byte)(unsafe.Pointer(dst)))
	})
}

// isID reports whether two bytes can be read. An id need not end in NUL, and may end at a page boundary.
func isID(code *C.const_char) bool { return code != nil && *code != 0 }

// readID reads two bytes. An id of one character thus ends in NUL, and matches no capability.
func readID(code *C.const_char) entry.ID {
	pair := (*[2]byte)(unsafe.Pointer(code))
	return entry.MakeID(pair[0], pair[1])
}
