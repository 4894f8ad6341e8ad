package main

// #include "entry.h"
import "C"

import (
	"unsafe"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/wordwise"
	"libtermcap/internal/shim"
)

//export core_flag
func core_flag(code *C.const_char) C.int {
	return consistently(func(g uint32) C.int {
		if shim.IsID(unsafe.Pointer(code)) && entryOf(g).Flag(shim.ReadID(unsafe.Pointer(code))) {
			return 1
		}
		return 0
	})
}

//export core_number
func core_number(code *C.const_char) C.int {
	return consistently(func(g uint32) C.int {
		if !shim.IsID(unsafe.Pointer(code)) {
			return -1
		}
		return C.int(entryOf(g).Number(shim.ReadID(unsafe.Pointer(code))))
	})
}

// core_string takes the first value of *area as dst, so that a lookup that starts again copies to
// the same place. With no area, dst is nil.
//
//export core_string
func core_string(code *C.const_char, dst *C.char, area **C.char) C.uintptr_t {
	return consistently(func(g uint32) C.uintptr_t {
		if !shim.IsID(unsafe.Pointer(code)) {
			return 0
		}
		text := entryOf(g).CString(shim.ReadID(unsafe.Pointer(code)))
		if dst == nil {
			return C.uintptr_t(shim.Address(text))
		}
		// If tgetent has replaced the entry meanwhile, the size may be wrong, and a copy could
		// overrun the area.
		size := wordwise.SizeWithNUL(text)
		if generation.Load() != g {
			return 0
		}
		*area = (*C.char)(unsafe.Add(unsafe.Pointer(dst), size))
		if text == nil {
			return 0
		}
		copy((*entry.Storage)(unsafe.Pointer(dst))[:size], (*entry.Storage)(unsafe.Pointer(text))[:])
		return C.uintptr_t(shim.Address(dst))
	})
}
