package main

// #include "terminal.h"
import "C"
import (
	"unsafe"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/expand"
	"libtermcap/internal/shim"
	"libtermcap/pkg/tinfo"
)

// withoutTerminal holds %PA to %PZ while there is no current terminal.
var withoutTerminal tinfo.Variables

func variablesOf(t *C.struct_terminal) *tinfo.Variables {
	if t == nil {
		return &withoutTerminal
	}
	return (*tinfo.Variables)(unsafe.Pointer(&t.variables))
}

func goString(text *C.const_char, length C.size_t) string {
	return unsafe.String((*byte)(unsafe.Pointer(text)), length)
}

//export core_goto_on
func core_goto_on(t *C.struct_terminal, isText C.bool, format *C.const_char, length C.size_t, column, row C.int) C.uintptr_t {
	return shim.InWrapper(func() C.uintptr_t {
		terminal, r := expand.Terminal{IsText: bool(isText), Variables: variablesOf(t), Motions: shim.Motions}, shim.NextResult()
		return C.uintptr_t(r.AsCString(terminal.Goto(r.Room(), goString(format, length), int32(column), int32(row))))
	})
}

//export core_parm_on
func core_parm_on(t *C.struct_terminal, isText C.bool, format *C.const_char, length C.size_t, first *C.long) C.uintptr_t {
	return shim.InWrapper(func() C.uintptr_t {
		misuses := func(format string) bool { return misusesText(t, format) }
		terminal := expand.Terminal{IsText: bool(isText), Variables: variablesOf(t), MisusesText: misuses}
		words, r := (*shim.Words)(unsafe.Pointer(first)), shim.NextResult()
		text := func(i int) string { return words.Text(i) }
		return C.uintptr_t(r.AsCString(terminal.Parm(r.Room(), goString(format, length), words[:], text)))
	})
}

// misusesText is [entry.Entry.MisusesText] for a terminal. It examines the terminal at the first format that takes a string.
func misusesText(t *C.struct_terminal, format string) bool {
	if t == nil || t.is_honest {
		return false
	}
	isHonest := true
	for i, address := range unsafe.Slice(t._type.Strings, tinfo.Count(tinfo.String)) {
		const cancelled = ^uintptr(0)
		if uintptr(unsafe.Pointer(address)) == cancelled { // A program may store that through a macro.
			continue
		}
		own := shim.Text(unsafe.Pointer(address))
		if entry.AsksForText(tinfo.Code(tinfo.String, i), tinfo.Parse(own)) {
			if shim.SameText(own, format) {
				return true
			}
			isHonest = false
		}
	}
	t.is_honest = C.bool(isHonest)
	return false
}

// core_takes reports whether a format takes just so many parameters, and strings for just those that have a bit in mask.
//
//export core_takes
func core_takes(format *C.const_char, count, mask C.int) C.bool {
	parsed := tinfo.Parse(shim.Text(unsafe.Pointer(format)))
	var takesText C.int
	for i := range parsed.Count() {
		if parsed.IsText(i) {
			takesText |= 1 << i
		}
	}
	return C.bool(parsed.Count() == int(count) && takesText == mask)
}
