package main

// #include "core.h"
import "C"

import (
	"unsafe"

	"libtermcap/internal/entry"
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

// core_string is given *area as dst, or nil, so that starting again copies to the same place.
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
		// Nothing is written until the length is known to be a true one.
		size := entry.SizeWithNUL(text)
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

// readID reads an id of one character as that and NUL, which no capability is called.
func readID(code *C.const_char) entry.ID {
	pair := (*[2]byte)(unsafe.Pointer(code))
	return entry.MakeID(pair[0], pair[1])
}
