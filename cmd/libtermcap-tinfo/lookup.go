package main

// #include "terminal.h"
import "C"

import (
	"unsafe"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/standard"
	"libtermcap/internal/shim"
	"libtermcap/pkg/tinfo"
)

//export core_flag_by_name
func core_flag_by_name(name *C.const_char) C.int {
	return shim.InWrapper(func() C.int {
		t := current()
		if i := t.findName(tinfo.Flag, name); i >= 0 {
			return C.int(*t.flag(i))
		}
		return -1
	})
}

//export core_number_by_name
func core_number_by_name(name *C.const_char) C.int {
	return shim.InWrapper(func() C.int {
		t := current()
		if i := t.findName(tinfo.Number, name); i >= 0 {
			return C.int(t.number(i))
		}
		return -2
	})
}

//export core_string_by_name
func core_string_by_name(name *C.const_char) C.uintptr_t {
	return shim.InWrapper(func() C.uintptr_t {
		t := current()
		if i := t.findName(tinfo.String, name); i >= 0 {
			return C.uintptr_t(t.stringAt(i))
		}
		return C.uintptr_t(shim.NotAString)
	})
}

// findName returns a capability's position in its array, or -1.
func (t *terminal) findName(kind tinfo.Kind, name *C.const_char) int {
	return forceInline(func() int {
		if t == nil || name == nil {
			return -1
		}
		var key uint64
		var length uintptr
		for c := byteAt(name, 0); c != 0; c = byteAt(name, length) {
			key = key<<8 | uint64(c)
			length++
		}
		if c, found := standard.WithNameKey(key); found && c.Kind == kind &&
			length <= standard.LongestName {
			return c.Index
		}
		return findAmong(t.extendedNames(kind), tinfo.Count(kind), name, length)
	})
}

// forceInline gets findName inlined, as [shim.InWrapper] explains. That saves a seventh of a lookup.
func forceInline(body func() int) int { return body() }

// findAmong returns first plus the index of a name in names, or -1. The name need not end in NUL.
// This function is small enough to be inlined, which saves a tenth of tigetflag.
func findAmong(names []*C.char, first int, name *C.const_char, length uintptr) int {
	for i, own := range names {
		var at uintptr
		for at < length && byteAt(own, at) == byteAt(name, at) {
			at++
		}
		if at == length && byteAt(own, at) == 0 {
			return first + i
		}
	}
	return -1
}

func byteAt(text *C.const_char, i uintptr) byte {
	return *(*byte)(unsafe.Add(unsafe.Pointer(text), i))
}

func (t *terminal) extendedNames(kind tinfo.Kind) []*C.char {
	flags, numbers := int(t.public.ext_Booleans), int(t.public.ext_Numbers)
	all := (*[1 << 20]*C.char)(unsafe.Pointer(t.public.ext_Names))
	switch kind {
	case tinfo.Flag:
		return all[:flags]
	case tinfo.Number:
		return all[flags:][:numbers]
	}
	return all[flags+numbers:][:t.public.ext_Strings]
}

// A terminal with no termcap view gives each capability by its id as it is stored, as in ncurses.

// findID returns a capability's position in its array, or -1.
func (t *terminal) findID(kind tinfo.Kind, id *C.const_char) int {
	if t == nil || !shim.IsID(unsafe.Pointer(id)) || byteAt(id, 1) == 0 {
		return -1
	}
	if i := standard.IndexOf(kind, goString(id, 2)); i >= 0 {
		return i
	}
	return findAmong(t.extendedNames(kind), tinfo.Count(kind), id, 2)
}

// viewFor returns the termcap view that answers for an id, or nil.
func (t *terminal) viewFor(id *C.const_char) (*termcapView, entry.ID) {
	if t == nil || !shim.IsID(unsafe.Pointer(id)) {
		return nil, 0
	}
	return t.view, shim.ReadID(unsafe.Pointer(id))
}

//export core_flag_by_id
func core_flag_by_id(code *C.const_char) C.int {
	t := current()
	if v, id := t.viewFor(code); v != nil {
		return C.int(max(v.get(tinfo.Flag, id), 0))
	}
	if i := t.findID(tinfo.Flag, code); i >= 0 && *t.flag(i) != 0 {
		return 1
	}
	return 0
}

//export core_number_by_id
func core_number_by_id(code *C.const_char) C.int {
	t := current()
	if v, id := t.viewFor(code); v != nil {
		return C.int(v.get(tinfo.Number, id))
	}
	if i := t.findID(tinfo.Number, code); i >= 0 {
		return C.int(t.number(i))
	}
	return -1
}

//export core_string_by_id
func core_string_by_id(code *C.const_char) C.uintptr_t {
	t := current()
	if v, id := t.viewFor(code); v != nil {
		return C.uintptr_t(shim.Address(v.cString(id)))
	}
	if i := t.findID(tinfo.String, code); i >= 0 {
		return C.uintptr_t(t.stringAt(i))
	}
	return 0
}
