package shim

// #include "shim.h"
import "C"

import (
	"unsafe"

	"libtermcap/internal/core/padding"
)

// The cursor must fit the room that C keeps for it.
const _ = unsafe.Sizeof(C.struct_step{}.cursor) - unsafe.Sizeof(padding.Cursor{})

// Step is C's struct step.
type Step C.struct_step

// Advance works out the next step in writing a string.
func (step *Step) Advance(text string, lines int32, style padding.Style) {
	settings := padding.Settings{Style: style, Lines: lines, Baud: baud()}
	next := (*padding.Cursor)(unsafe.Pointer(&step.cursor)).Next(text, settings)
	step.from, step.to = C.size_t(next.From), C.size_t(next.To)
	step.pads, step.milliseconds = C.int(next.Pads), C.int(next.Milliseconds)
	step.last = C.bool(next.Last)
}

func baud() int32 {
	if C.ospeed == 0 {
		return int32(C.tputs_baud_rate)
	}
	return Baud()
}

// Baud returns the rate that ospeed stands for.
func Baud() int32 { return padding.Baud(ospeed()) }

// ospeed reads the variable without its sign, since a rate such as 38400 is negative in a short.
func ospeed() uint32 {
	const allBits = 1<<(8*unsafe.Sizeof(C.speed_code(0))) - 1
	return uint32(C.ospeed) & allBits
}
