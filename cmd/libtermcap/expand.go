package main

// #include "core.h"
import "C"

import (
	"strings"
	"unsafe"

	"libtermcap/internal/quick"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

func variables() *tinfo.Variables { return &entryOf(generation.Load()).Variables }

func quickFormat(text *C.const_char) *quick.Format { return (*quick.Format)(unsafe.Pointer(text)) }

//export core_goto
func core_goto(text *C.const_char, column, row C.int) C.uintptr_t {
	return inWrapper(func() C.uintptr_t {
		r, params := nextResult(), quick.Params{int32(row), int32(column)}
		if n := quick.Expand(r.start(), quickFormat(text), &params, 2); n != quick.Declined {
			return r.end(n)
		}
		return r.anyGoto(cText(text), int32(column), int32(row))
	})
}

func (r *result) anyGoto(format string, column, row int32) C.uintptr_t {
	if tcparse.IsClassic(format) {
		to := tcparse.Cursor{Row: row, Column: column, Up: cText(C.UP), Left: cText(C.BC)}
		return r.finish(tcparse.Goto(r.room(), format, to))
	}
	parsed := tinfo.Parse(format)
	if parsed.Count() > 2 || parsed.TakesText() {
		return 0
	}
	return r.finish(parsed.Expand(r.room(), []tinfo.Param{{Number: row}, {Number: column}}, variables()))
}

// parmWords is nine words from tparm's arguments, however many the caller passed. The format says which are real, and
// which of those are pointers.
type parmWords [C.TPARM_PARAMS]C.long

func (w *parmWords) numbers() (numbers quick.Params) {
	for i := range w {
		numbers[i] = int32(w[i])
	}
	return numbers
}

//export core_parm
func core_parm(text *C.const_char, length C.size_t, first *C.long) C.uintptr_t {
	format, words, r := goString(text, length), (*parmWords)(unsafe.Pointer(first)), nextResult()
	numbers := words.numbers()
	if n := quick.Expand(r.start(), quickFormat(text), &numbers, tinfo.MaxParams); n != quick.Declined {
		return r.end(n)
	}
	if currentIsText() && !strings.Contains(format, "%p") {
		numbers = words.numbers() // afresh, since %i may have changed them
		return r.finish(tcparse.Expand(r.room(), format, numbers[:]))
	}
	return r.terminfoParm(format, words)
}

func (r *result) terminfoParm(format string, words *parmWords) C.uintptr_t {
	parsed := tinfo.Parse(format)
	if parsed.TakesText() && consistently(func(g uint32) bool { return entryOf(g).MisusesText(format, parsed) }) {
		return 0
	}
	var params [tinfo.MaxParams]tinfo.Param
	for i := range parsed.Count() {
		if parsed.IsText(i) {
			params[i].Text = cText(*(**C.char)(unsafe.Pointer(&words[i])))
		} else {
			params[i].Number = int32(words[i])
		}
	}
	return r.finish(parsed.Expand(r.room(), params[:], variables()))
}

//export core_param
func core_param(text *C.const_char, buffer *C.char, size C.int, first *C.int) C.int {
	format, numbers := cText(text), (*[C.TPARAM_PARAMS]int32)(unsafe.Pointer(first))
	dst := goBytes(buffer, min(size, C.MAX_EXPANSION+1))
	if len(dst) == 0 {
		return C.TOO_LONG
	}
	room := dst[:len(dst)-1]

	var n int
	var err error
	if tcparse.IsClassic(format) {
		n, err = tcparse.Expand(room, format, numbers[:])
	} else if parsed := tinfo.Parse(format); parsed.TakesText() {
		return C.NOT_NUMERIC
	} else {
		n, err = expandNumbers(room, parsed, numbers)
	}
	switch {
	case err == tcparse.ErrBadCode && len(room) >= len(badFormat):
		n = copy(room, badFormat)
	case err != nil:
		return C.TOO_LONG
	}
	dst[n] = 0
	return C.int(n)
}

// expandNumbers changes %PA to %PZ only on success, since tparam tries again with more room.
func expandNumbers(dst []byte, format tinfo.Format, numbers *[C.TPARAM_PARAMS]int32) (int, error) {
	var params [len(numbers)]tinfo.Param
	for i, number := range numbers {
		params[i].Number = number
	}
	shared := variables()
	trial := *shared
	n, err := format.Expand(dst, params[:], &trial)
	if err == nil && trial != *shared {
		*shared = trial
	}
	return n, err
}
