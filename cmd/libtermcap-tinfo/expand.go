package main

// #include "terminal.h"
import "C"

import (
	"unsafe"

	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/padding"
	"libtermcap/internal/core/parm"
	"libtermcap/internal/shim"
)

// withoutTerminal holds %PA to %PZ while there is no current terminal.
var withoutTerminal parm.Variables

// expander returns what an expansion depends on.
func (t *terminal) expander() expand.Terminal {
	if t == nil {
		return expand.Terminal{Variables: &withoutTerminal, Motions: shim.Motions}
	}
	return expand.Terminal{IsText: t.isText(), Variables: &t.variables, Motions: shim.Motions,
		MisusesText: misusesText}
}

func goString(text *C.const_char, length C.size_t) string {
	return unsafe.String((*byte)(unsafe.Pointer(text)), length)
}

//export core_goto
func core_goto(format *C.const_char, length C.size_t, column, row C.int) C.uintptr_t {
	return shim.InWrapper(func() C.uintptr_t {
		e, r := current().expander(), shim.NextResult()
		return C.uintptr_t(r.AsCString(e.Goto(r.Room(), goString(format, length), int32(column),
			int32(row))))
	})
}

//export core_parm
func core_parm(
	format *C.const_char, length C.size_t, first *C.long, mayBeClassic C.bool,
) C.uintptr_t {
	return shim.InWrapper(func() C.uintptr_t {
		e, words, r := current().expander(), (*shim.Words)(unsafe.Pointer(first)), shim.NextResult()
		e.IsText = e.IsText && bool(mayBeClassic)
		text := func(i int) string { return words.Text(i) }
		return C.uintptr_t(r.AsCString(e.Parm(r.Room(), goString(format, length), words[:], text)))
	})
}

//export core_param
func core_param(format *C.const_char, buffer *C.char, size C.int, first *C.long) C.int {
	e, words := current().expander(), (*shim.Words)(unsafe.Pointer(first))
	return C.int(shim.Param(&e, unsafe.Pointer(format), unsafe.Pointer(buffer), int32(size), words))
}

// misusesText examines the current terminal at the first format that takes a string.
func misusesText(format string) (isMisuse bool) {
	if t := current(); t != nil && !t.hasSafeFormats {
		isMisuse, t.hasSafeFormats = shim.MisusesText(format, func(i int) string { return t.textAt(i) })
	}
	return isMisuse
}

// core_scan_format counts a format's parameters, and sets a bit for each that is a string.
//
//export core_scan_format
func core_scan_format(format *C.const_char, count, textMask *C.int) {
	parsed := parm.Parse(shim.Text(unsafe.Pointer(format)))
	*count, *textMask = C.int(parsed.Count()), 0
	for i := range parsed.Count() {
		if parsed.IsText(i) {
			*textMask |= 1 << i
		}
	}
}

// core_step pads as ncurses 6.4 does where there is no screen. There putp keeps only the delays
// that are mandatory, and so does tputs in libtinfo.so.5.
//
//export core_step
func core_step(text *C.const_char, length C.size_t, lines C.int, step *C.struct_step) {
	var style padding.Style
	if t := current(); t != nil {
		style = padding.StyleFor(t.isText() && !bool(step.is_putp), t.has("npc"))
	}
	if step.is_putp || C.is_abi5 {
		style |= padding.OnlyMandatory
	}
	(*shim.Step)(unsafe.Pointer(step)).Advance(goString(text, length), int32(lines), style)
}
