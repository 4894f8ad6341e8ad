package main

// #include "terminal.h"
import "C"
import (
	"cmp"
	"math"
	"unsafe"

	"libtermcap/internal/core/padding"
	"libtermcap/internal/core/search"
	"libtermcap/internal/core/tty"
	"libtermcap/internal/shim"
)

// These are the positions of two numbers, and what they are if nothing gives them.
const (
	columnsAt, usualColumns = 0, 80
	linesAt, usualLines     = 2, 24
)

// core_size gives a terminal the size and the speed of its line, as use_env(3x) describes. For tgetent it also makes the
// entry that was found current.
//
//export core_size
func core_size(t *C.struct_terminal, sizing *C.struct_sizing, publishes, speedsAreRates C.bool) {
	e, searcher := shim.Found()
	line := tty.At(uintptr(sizing.descriptor))
	if sizing.descriptor == 1 && !line.Present {
		line = tty.At(2)
	}
	t.speed = C.speed_code(line.Speed)
	if speedsAreRates {
		t.speed = C.speed_code(padding.Baud(line.Speed))
	}

	var lines, columns int32
	isSized := bool(sizing.uses_env || sizing.uses_tioctl)
	if isSized {
		lines = choose(line.Rows, searcher.Env.Lines, sizing, &sizing.lines_to_export)
		columns = choose(line.Columns, searcher.Env.Columns, sizing, &sizing.columns_to_export)
		setNumber(t, linesAt, lines, usualLines)
		setNumber(t, columnsAt, columns, usualColumns)
	}
	if !publishes {
		return
	}
	e.SetSize(lines, columns)
	if isSized {
		e.SetDefaultSize()
	}
	shim.Publish(line)
}

// choose returns the length of one side, or 0 if only the entry can give it.
func choose(window int32, variable string, sizing *C.struct_sizing, toExport *C.int) int32 {
	given := search.ParseSize(variable)
	switch {
	case given <= 0 || !bool(sizing.uses_env):
		return window
	case bool(sizing.uses_tioctl):
		*toExport = C.int(window)
		return window
	}
	return given
}

func setNumber(t *C.struct_terminal, at int, given, usual int32) {
	wide := (*int32)(&unsafe.Slice(t.numbers, at+1)[at])
	*wide = cmp.Or(given, max(*wide, 0), usual)
	unsafe.Slice(t._type.Numbers, at+1)[at] = C.short(min(*wide, math.MaxInt16))
}

//export core_baud
func core_baud(speed C.speed_code) C.int {
	const allBits = 1<<(8*unsafe.Sizeof(speed)) - 1
	return C.int(padding.Baud(uint32(speed) & allBits))
}
