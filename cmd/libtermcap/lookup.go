package main

// #include "core.h"
import "C"

import (
	"unsafe"

	"libtermcap/internal/entry"
)

//export tgetflag
func tgetflag(code *C.const_char) C.int {
	for id, ok := readID(code); ok; {
		e, g := current()
		if set := e.Flag(id); stillCurrent(g) {
			if set {
				return 1
			}
			break
		}
	}
	return 0
}

//export tgetnum
func tgetnum(code *C.const_char) C.int {
	for id, ok := readID(code); ok; {
		e, g := current()
		if number := e.Number(id); stillCurrent(g) {
			return C.int(number)
		}
	}
	return -1
}

//export core_string
func core_string(code *C.const_char, area **C.char) C.uintptr_t {
	id, ok := readID(code)
	if !ok {
		return 0
	}
	if area != nil && *area != nil {
		return copyString(id, area)
	}
	for {
		e, g := current()
		if text := e.CString(id); stillCurrent(g) {
			return address(text)
		}
	}
}

func copyString(id entry.ID, area **C.char) C.uintptr_t {
	for {
		e, g := current()
		text := e.String(id)
		// The length must be a true one before anything is written, and the bytes true afterwards.
		if !stillCurrent(g) {
			continue
		}
		if text == nil {
			return 0
		}
		dst := unsafe.Slice((*byte)(unsafe.Pointer(*area)), len(text)+1)
		dst[copy(dst, text)] = 0
		if stillCurrent(g) {
			*area = (*C.char)(unsafe.Add(unsafe.Pointer(*area), len(dst)))
			return address(&dst[0])
		}
	}
}

// readID reads no further than it must: an id need not end in NUL, and may end at a page boundary.
// One of a single character reads as that and NUL, which no capability is called.
func readID(code *C.const_char) (id entry.ID, ok bool) {
	if code == nil || *code == 0 {
		return 0, false
	}
	pair := (*[2]byte)(unsafe.Pointer(code))
	return entry.MakeID(pair[0], pair[1]), true
}
