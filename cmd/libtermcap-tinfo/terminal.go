package main

// #include "terminal.h"
import "C"

import (
	"cmp"
	"math"
	"unsafe"

	"libtermcap/internal/core/parm"
	"libtermcap/internal/core/standard"
	"libtermcap/internal/core/version"
	"libtermcap/internal/shim"
)

// terminal is the start of a block from malloc, in which its arrays and strings follow. Programs
// read its first field through the macros of term.h, and may store into the arrays.
type terminal struct {
	public C.TERMTYPE

	wideNumbers []int32 // The public ones are cut to a short.
	name        []byte  // what it was loaded by, with a NUL
	table, text []byte  // what it was made from: the terminfo view's table, and any termcap text
	descriptor  uintptr
	speed       uint32 // as ospeed holds it

	variables parm.Variables
	// This is true once no numeric capability has been found to use %s or %l.
	hasSafeFormats bool

	saved [C.PURPOSES]savedModes

	view         *termcapView // This is nil for a terminal that only terminfo's calls have loaded.
	registration registration
}

// current returns nil if there is no current terminal.
func current() *terminal { return (*terminal)(unsafe.Pointer(C.cur_term)) }

// isText reports whether the termcap calls give, and take, strings in the classic notation.
func (t *terminal) isText() bool { return t != nil && t.view != nil && t.view.isText }

func (t *terminal) flag(i int) *C.char {
	return (*C.char)(unsafe.Add(unsafe.Pointer(t.public.Booleans), i))
}

func (t *terminal) short(i int) *C.short {
	return (*C.short)(unsafe.Add(unsafe.Pointer(t.public.Numbers), 2*i))
}

// number reads the short first, since the program may have stored it. Only the largest short may
// stand for a larger number.
func (t *terminal) number(i int) int32 {
	if short := int32(*t.short(i)); short < math.MaxInt16 {
		return max(short, -1)
	}
	return max(t.wideNumbers[i], math.MaxInt16)
}

func (t *terminal) setNumber(i int, value int32) {
	t.wideNumbers[i], *t.short(i) = value, C.short(min(value, math.MaxInt16))
}

func (t *terminal) strings() *[1 << 16]uintptr {
	return (*[1 << 16]uintptr)(unsafe.Pointer(t.public.Strings))
}

func (t *terminal) stringAt(i int) uintptr { return t.strings()[uint16(i)] }

// has reports whether the standard flag with a name is set.
func (t *terminal) has(name string) bool {
	c, _ := standard.Named(name)
	return *t.flag(c.Index) > 0
}

// textAt returns a string, which is empty if it is absent.
func (t *terminal) textAt(i int) string {
	address := t.stringAt(i)
	if address == shim.NotAString {
		return ""
	}
	return shim.Text(*(*unsafe.Pointer)(unsafe.Pointer(&address)))
}

// get is [terminal.textAt] for the standard string with a name.
func (t *terminal) get(name string) string {
	c, _ := standard.Named(name)
	return t.textAt(c.Index)
}

//export core_make_current
func core_make_current(public *C.TERMINAL) {
	C.cur_term = public
	if t := current(); t != nil {
		C.ospeed = C.speed_code(t.speed)
		t.showNames()
		C.PC = C.char(cmp.Or(t.get("pad"), "\x00")[0])
	}
}

// showNames sets ttytype.
func (t *terminal) showNames() {
	room := unsafe.Slice((*byte)(unsafe.Pointer(&C.ttytype)), C.TTYTYPE_SIZE)
	room[copy(room[:len(room)-1], shim.Text(unsafe.Pointer(t.public.term_names)))] = 0
}

//export core_name
func core_name() C.uintptr_t { return C.uintptr_t(shim.Address(&current().name[0])) }

//export core_baud
func core_baud() C.int {
	C.ospeed = C.speed_code(current().speed)
	return C.int(shim.Baud())
}

//export core_version
func core_version() C.uintptr_t {
	const text = version.AsNcurses + "\x00"
	return C.uintptr_t(shim.Address(unsafe.StringData(text)))
}
