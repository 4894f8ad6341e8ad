package main

// #include "core.h"
import "C"

import (
	"unsafe"

	"libtermcap/internal/padding"
)

// core_plain_length returns the length of a string that cannot hold a delay, and otherwise -1.
// It lets tputs write most strings after one pass and one call.
//
//export core_plain_length
func core_plain_length(text *C.const_char) C.intptr_t {
	return inWrapper(func() C.intptr_t {
		if currentIsText() && padding.StartsDelay(byte(*text)) {
			return -1
		}
		for n := 0; ; n++ {
			switch *(*byte)(unsafe.Add(unsafe.Pointer(text), n)) {
			case 0:
				return C.intptr_t(n)
			case '$':
				return -1
			}
		}
	})
}

// The cursor must fit the room that C keeps for it.
const _ = unsafe.Sizeof(C.struct_step{}.cursor) - unsafe.Sizeof(padding.Cursor{})

//export core_step
func core_step(text *C.const_char, length C.size_t, lines C.int, step *C.struct_step) {
	settings := padding.Settings{Style: currentStyle(), Lines: int32(lines), Baud: baud()}
	next := (*padding.Cursor)(unsafe.Pointer(&step.cursor)).Next(goString(text, length), settings)
	step.from, step.to = C.size_t(next.From), C.size_t(next.To)
	step.pads, step.milliseconds = C.int(next.Pads), C.int(next.Milliseconds)
	step.last = C.bool(next.Last)
}

func baud() int32 {
	if C.ospeed == 0 {
		return int32(C.tputs_baud_rate)
	}
	const unsigned = 1<<(8*unsafe.Sizeof(C.speed_code(0))) - 1
	return padding.Baud(uint32(C.ospeed) & unsigned)
}
