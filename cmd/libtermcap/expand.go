package main

// #include "entry.h"
import "C"

import (
	"sync/atomic"
	"unsafe"

	"libtermcap/internal/shim"
	"libtermcap/pkg/tinfo"
)

func goString(text *C.const_char, length C.size_t) string {
	return unsafe.String((*byte)(unsafe.Pointer(text)), length)
}

//export core_goto
func core_goto(format *C.const_char, length C.size_t, column, row C.int) C.uintptr_t {
	return shim.InWrapper(func() C.uintptr_t {
		r := shim.NextResult()
		return C.uintptr_t(r.AsCString(terminal().Goto(r.Room(), goString(format, length),
			int32(column), int32(row))))
	})
}

//export core_parm
func core_parm(format *C.const_char, length C.size_t, first *C.long) C.uintptr_t {
	return shim.InWrapper(func() C.uintptr_t {
		words, r := (*shim.Words)(unsafe.Pointer(first)), shim.NextResult()
		text := func(i int) string { return words.Text(i) }
		return C.uintptr_t(r.AsCString(terminal().Parm(r.Room(), goString(format, length), words[:],
			text)))
	})
}

// safeGeneration is the last generation whose entry was found never to misuse a string. The entry
// is examined at the first format that takes a string, rather than in tgetent, because few programs
// ever expand one.
var safeGeneration atomic.Uint32

func misusesText(format string) bool {
	return consistently(func(g uint32) bool {
		if safeGeneration.Load() == g {
			return false
		}
		stringAt := func(i int) string { return entryOf(g).Get(tinfo.Code(tinfo.String, i)) }
		isMisuse, isSound := shim.MisusesText(format, stringAt)
		if isSound {
			safeGeneration.Store(g)
		}
		return isMisuse
	})
}

//export core_param
func core_param(format *C.const_char, buffer *C.char, size C.int, first *C.long) C.int {
	words := (*shim.Words)(unsafe.Pointer(first))
	return C.int(shim.Param(terminal(), unsafe.Pointer(format), unsafe.Pointer(buffer), int32(size),
		words))
}

//export core_step
func core_step(text *C.const_char, length C.size_t, lines C.int, step *C.struct_step) {
	(*shim.Step)(unsafe.Pointer(step)).Advance(goString(text, length), int32(lines), currentStyle())
}
