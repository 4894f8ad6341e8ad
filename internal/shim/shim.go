// Package shim is what the two C libraries share: the variables, the lock, the search, tracing, and
// the little C that does what Go cannot do with no runtime. The core's rules apply to all its Go.
package shim

/*
#cgo CPPFLAGS: -D_GNU_SOURCE -I${SRCDIR}/../../include
#cgo direct CPPFLAGS: -DBRIDGE_DIRECT -I${SRCDIR}/../../internal/bridge
#cgo static CPPFLAGS: -DSTATIC_LIBRARY
#include "shim.h"
*/
import "C"

import (
	"unsafe"

	_ "libtermcap/internal/bridge"
	"libtermcap/internal/core/entry"
)

// InWrapper gets an export's body inlined into the wrapper that cgo writes for the export. That
// saves a call, which is a fifth of a cursor move. It works because a closure that is called only
// once is inlined whatever its size.
func InWrapper[T any](body func() T) T { return body() }

// NotAString is what tigetstr gives for a name of another kind. A program may store it, or pass it
// on as a format.
const NotAString = ^uintptr(0)

// goString returns a view of C's memory.
func goString(text *C.const_char, length C.size_t) string {
	return unsafe.String((*byte)(unsafe.Pointer(text)), length)
}

// goBytes returns a view of C's memory, which is empty for NULL or a size that is not positive.
func goBytes(buffer *C.char, size C.int) []byte {
	if buffer == nil {
		return nil
	}
	return unsafe.Slice((*byte)(unsafe.Pointer(buffer)), max(size, 0))
}

func cText(text *C.char) string { return Text(unsafe.Pointer(text)) }

// Text returns a view of a C string, which is empty for NULL.
func Text(text unsafe.Pointer) string {
	if text == nil {
		return ""
	}
	var n uint32
	for *(*byte)(unsafe.Add(text, n)) != 0 {
		n++
	}
	return unsafe.String((*byte)(text), n)
}

// IsID reports whether two bytes can be read. An id need not end in NUL, and may end at a page
// boundary.
func IsID(code unsafe.Pointer) bool { return code != nil && *(*byte)(code) != 0 }

// ReadID reads two bytes. An id of one character thus ends in NUL, and matches no capability.
func ReadID(code unsafe.Pointer) entry.ID {
	pair := (*[2]byte)(code)
	return entry.MakeID(pair[0], pair[1])
}

// Address turns a pointer into a number for C. If an export returned a pointer, cgo would call the
// runtime to check it.
func Address[T any](p *T) uintptr { return uintptr(unsafe.Pointer(p)) }
