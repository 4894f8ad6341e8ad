package shim

// #include "shim.h"
import "C"

import (
	"sync/atomic"
	"unsafe"

	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// Motions returns the program's UP and BC.
func Motions() (up, left string) { return cText(C.UP), cText(C.BC) }

//export core_goto
func core_goto(format *C.const_char, length C.size_t, column, row C.int) C.uintptr_t {
	return InWrapper(func() C.uintptr_t {
		r := NextResult()
		return C.uintptr_t(r.AsCString(terminal().Goto(r.Room(), goString(format, length), int32(column), int32(row))))
	})
}

// Words is nine words from tparm's arguments, however many the caller passed. The format says which words are real,
// and which of those are pointers. On Linux an int is as wide as C's long.
type Words [C.TPARM_PARAMS]int

// Text returns the string that a word points to.
func (w *Words) Text(i int) string { return Text(*(*unsafe.Pointer)(unsafe.Pointer(&w[i]))) }

//export core_parm
func core_parm(format *C.const_char, length C.size_t, first *C.long) C.uintptr_t {
	return InWrapper(func() C.uintptr_t {
		words, r := (*Words)(unsafe.Pointer(first)), NextResult()
		text := func(i int) string { return words.Text(i) }
		return C.uintptr_t(r.AsCString(terminal().Parm(r.Room(), goString(format, length), words[:], text)))
	})
}

// honestGeneration is the last generation whose entry was found never to misuse a string. The entry is examined at the
// first format that takes a string, rather than in tgetent, because few programs ever expand one.
var honestGeneration atomic.Uint32

func misusesText(format string) bool {
	return consistently(func(g uint32) bool {
		if honestGeneration.Load() == g {
			return false
		}
		if entryOf(g).EverMisusesText() {
			return entryOf(g).MisusesText(format, tinfo.Parse(format))
		}
		honestGeneration.Store(g)
		return false
	})
}

//export core_param
func core_param(format *C.const_char, buffer *C.char, size C.int, first *C.long) C.int {
	return InWrapper(func() C.int {
		dst := goBytes(buffer, min(size, C.MAX_EXPANSION+1))
		if len(dst) == 0 {
			return C.TOO_LONG
		}
		room := dst[:len(dst)-1]
		n, err := terminal().Param(room, cText(format), (*Words)(unsafe.Pointer(first))[:])
		switch {
		case err == tinfo.ErrTakesText:
			return C.NOT_NUMERIC
		case err == tcparse.ErrBadCode && len(room) >= len(badFormat):
			n = copy(room, badFormat)
		case err != nil:
			return C.TOO_LONG
		}
		dst[n] = 0
		return C.int(n)
	})
}
