package main

// #include "core.h"
import "C"

import (
	"unsafe"

	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

func motions() (up, left string) { return cText(C.UP), cText(C.BC) }

//export core_goto
func core_goto(format *C.const_char, length C.size_t, column, row C.int) C.uintptr_t {
	return inWrapper(func() C.uintptr_t {
		r := nextResult()
		return r.finish(terminal().Goto(r.room(), goString(format, length), int32(column), int32(row)))
	})
}

// parmWords is nine words from tparm's arguments, however many the caller passed. The format says which are real, and
// which of those are pointers.
type parmWords [C.TPARM_PARAMS]int // which on Linux is as wide as a long

//export core_parm
func core_parm(text *C.const_char, length C.size_t, first *C.long) C.uintptr_t {
	return inWrapper(func() C.uintptr_t {
		format, words, r := goString(text, length), (*parmWords)(unsafe.Pointer(first)), nextResult()
		n, err := terminal().Parm(r.room(), format, words[:])
		if err != nil && err == tinfo.ErrTakesText {
			n, err = words.expandWithText(r.room(), format)
		}
		return r.finish(n, err)
	})
}

func (w *parmWords) expandWithText(dst []byte, format string) (int, error) {
	parsed := tinfo.Parse(format)
	if consistently(func(g uint32) bool { return entryOf(g).MisusesText(format, parsed) }) {
		return 0, tinfo.ErrTakesText
	}
	var params [len(w)]tinfo.Param
	for i := range parsed.Count() {
		if parsed.IsText(i) {
			params[i].Text = cText(*(**C.char)(unsafe.Pointer(&w[i])))
		} else {
			params[i].Number = int32(w[i])
		}
	}
	return parsed.Expand(dst, params[:], terminal().Variables)
}

//export core_param
func core_param(format *C.const_char, buffer *C.char, size C.int, first *C.long) C.int {
	return inWrapper(func() C.int {
		dst := goBytes(buffer, min(size, C.MAX_EXPANSION+1))
		if len(dst) == 0 {
			return C.TOO_LONG
		}
		room := dst[:len(dst)-1]
		n, err := terminal().Param(room, cText(format), (*parmWords)(unsafe.Pointer(first))[:])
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
