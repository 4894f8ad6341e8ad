package main

// #include "core.h"
import "C"

import (
	"sync/atomic"
	"unsafe"

	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// keptResults is how many more expansions a result outlives.
const keptResults = 8

// badFormat is what the classic libraries return for a code that they do not know.
const badFormat = "OOPS"

// result has room for the NUL, and keeps its neighbours off the same cache set.
type result [C.MAX_EXPANSION + 64]byte

var (
	results    [keptResults + 1]result
	expansions atomic.Uint64
)

func nextResult() *result { return &results[expansions.Add(1)%uint64(len(results))] }

func (r *result) room() []byte { return r[:C.MAX_EXPANSION] }

// finish turns the outcome of an expansion into a C string, or NULL.
func (r *result) finish(n int, err error) C.uintptr_t {
	if err != nil {
		if err != tcparse.ErrBadCode {
			return 0
		}
		n = copy(r[:], badFormat)
	}
	r[n] = 0
	return address(&r[0])
}

func variables() *tinfo.Variables {
	e, _ := current()
	return &e.Variables
}

//export core_goto
func core_goto(text *C.const_char, length C.size_t, column, row C.int) C.uintptr_t {
	format, r := goString(text, length), nextResult()
	if tcparse.IsClassic(format) {
		to := tcparse.Cursor{Row: int32(row), Column: int32(column), Up: cText(C.UP), Left: cText(C.BC)}
		return r.finish(tcparse.Goto(r.room(), format, to))
	}
	return r.finish(tinfo.Goto(r.room(), format, int32(row), int32(column), variables()))
}

// core_parm is given nine words from tparm's arguments, however many the caller passed. The format says which are
// real, and which of those are pointers.
//
//export core_parm
func core_parm(text *C.const_char, length C.size_t, first *C.long) C.uintptr_t {
	format, words := goString(text, length), (*[C.TPARM_PARAMS]C.long)(unsafe.Pointer(first))
	if currentIsText() && !hasParamCode(format) {
		return classicParm(format, words)
	}
	wants := tinfo.Inspect(format)
	if e, _ := current(); wants.Text != [tinfo.MaxParams]bool{} && e.MisusesText(format, wants) {
		return 0
	}
	var params [tinfo.MaxParams]tinfo.Param
	for i := range wants.Count {
		if wants.Text[i] {
			params[i].Text = cText(*(**C.char)(unsafe.Pointer(&words[i])))
		} else {
			params[i].Number = int32(words[i])
		}
	}
	r := nextResult()
	return r.finish(tinfo.Expand(r.room(), format, params[:], variables()))
}

func hasParamCode(format string) bool {
	for i := 1; i < len(format); i++ {
		if format[i] == 'p' && format[i-1] == '%' {
			return true
		}
	}
	return false
}

func classicParm(format string, words *[C.TPARM_PARAMS]C.long) C.uintptr_t {
	var params [len(words)]int32
	for i, word := range words {
		params[i] = int32(word)
	}
	r := nextResult()
	return r.finish(tcparse.Expand(r.room(), format, params[:]))
}

//export core_param
func core_param(text *C.const_char, length C.size_t, buffer *C.char, size C.int, first *C.int) C.int {
	format, numbers := goString(text, length), (*[C.TPARAM_PARAMS]int32)(unsafe.Pointer(first))
	dst := goBytes(buffer, min(size, C.MAX_EXPANSION+1))
	if len(dst) == 0 {
		return C.TOO_LONG
	}
	room := dst[:len(dst)-1]

	var n int
	var err error
	if tcparse.IsClassic(format) {
		n, err = tcparse.Expand(room, format, numbers[:])
	} else {
		n, err = expandNumbers(room, format, numbers)
	}
	switch {
	case err == tcparse.ErrBadCode && len(room) >= len(badFormat):
		n = copy(room, badFormat)
	case err == tinfo.ErrNotGoto:
		return C.NOT_NUMERIC
	case err != nil:
		return C.TOO_LONG
	}
	dst[n] = 0
	return C.int(n)
}

// expandNumbers changes %PA to %PZ only on success, since tparam tries again with more room.
func expandNumbers(dst []byte, format string, numbers *[C.TPARAM_PARAMS]int32) (int, error) {
	if tinfo.Inspect(format).Text != [tinfo.MaxParams]bool{} {
		return 0, tinfo.ErrNotGoto
	}
	var params [len(numbers)]tinfo.Param
	for i, number := range numbers {
		params[i].Number = number
	}
	shared := variables()
	trial := *shared
	n, err := tinfo.Expand(dst, format, params[:], &trial)
	if err == nil && trial != *shared {
		*shared = trial
	}
	return n, err
}
