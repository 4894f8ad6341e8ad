package shim

// #include "shim.h"
import "C"

import (
	"unsafe"

	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/parm"
	"libtermcap/pkg/tcparse"
)

// Motions returns the program's UP and BC.
func Motions() (up, left string) { return cText(C.UP), cText(C.BC) }

// Words is nine words from tparm's arguments, however many the caller passed. The format says which
// words are real, and which of those are pointers. On Linux an int is as wide as C's long.
type Words [C.TPARM_PARAMS]int

// Text returns the string that a word points to.
func (w *Words) Text(i int) string { return Text(*(*unsafe.Pointer)(unsafe.Pointer(&w[i]))) }

// Param does the work of tparam in a buffer, and returns the length or else TOO_LONG or
// NOT_NUMERIC.
func Param(t *expand.Terminal, format, buffer unsafe.Pointer, size int32, words *Words) int32 {
	dst := goBytes((*C.char)(buffer), min(C.int(size), C.MAX_EXPANSION+1))
	if len(dst) == 0 {
		return C.TOO_LONG
	}
	room := dst[:len(dst)-1]
	n, err := t.Param(room, Text(format), words[:])
	switch {
	case err == parm.ErrTakesText:
		return C.NOT_NUMERIC
	case err == tcparse.ErrBadCode && len(room) >= len(badFormat):
		n = copy(room, badFormat)
	case err != nil:
		return C.TOO_LONG
	}
	dst[n] = 0
	return int32(n)
}
