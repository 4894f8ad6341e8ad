package shim

// #include "shim.h"
import "C"

import (
	"unsafe"

	"libtermcap/internal/core/padding"
)

// The cursor must fit the room that C keeps for it.
const _ = unsafe.Sizeof(C.struct_step{}.cursor) - unsafe.Sizeof(padding.Cursor{})

//export core_step
func core_step(text *C.const_char, length C.size_t, lines C.int, step *C.struct_step) {
	settings := padding.Settings{Style: styleFor(step.delays), Lines: int32(lines), Baud: baud()}
	next := (*padding.Cursor)(unsafe.Pointer(&step.cursor)).Next(goString(text, length), settings)
	step.from, step.to = C.size_t(next.From), C.size_t(next.To)
	step.pads, step.milliseconds = C.int(next.Pads), C.int(next.Milliseconds)
	step.last = C.bool(next.Last)
}

func styleFor(delays uint32) padding.Style {
	switch delays {
	case C.AS_IN_ENTRY:
		return currentStyle()
	case C.DROPPED:
		return 0
	}
	return padding.StyleFor(false, delays == C.PAUSED)
}

func baud() int32 {
	if C.ospeed == 0 {
		return int32(C.tputs_baud_rate)
	}
	return padding.Baud(ospeed())
}

// ospeed reads the variable without its sign, since a rate such as 38400 is negative in a short.
func ospeed() uint32 {
	const allBits = 1<<(8*unsafe.Sizeof(C.speed_code(0))) - 1
	return uint32(C.ospeed) & allBits
}
