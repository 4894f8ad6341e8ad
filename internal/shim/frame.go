package shim

// #include "shim.h"
import "C"
import (
	"slices"

	"libtermcap/internal/core/sys"
)

// core_has_left_frame has two kinds of evidence. A thread that has jumped out of a call either
// waits in a shallower frame, or has overwritten the call's frame on its way to a deeper one. Where
// the kernel hides both, it reports false.
//
//export core_has_left_frame
func core_has_left_frame(thread C.int, frame, value C.uintptr_t) C.bool {
	const nearby = 64 << 10 // A stack pointer that is further above the frame may be in some other stack.
	if pointer := sys.StackPointer(int32(thread)); pointer > uintptr(frame) && pointer-uintptr(frame) < nearby {
		return true
	}
	var words [C.LOCK_WORDS]uintptr
	if !sys.Peek(words[:], uintptr(frame)) {
		return false
	}
	return C.bool(slices.ContainsFunc(words[:], func(word uintptr) bool { return word != uintptr(value) }))
}
