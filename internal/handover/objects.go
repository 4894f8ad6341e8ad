//go:build !static

package handover

// #include "objects.h"
import "C"

import (
	"strings"
	"unsafe"

	"libtermcap/internal/core/sys"
	"libtermcap/internal/shim"
)

// This file answers the questions that the search for a terminfo library asks. objects.h describes each export.

//export core_find_function
func core_find_function(loaded *C.loaded_object, name *C.const_char) C.uintptr_t {
	o := readObject(loaded)
	s := o.find(text(name))
	if s == nil || typeOf(s) != C.STT_FUNC {
		return 0
	}
	return C.uintptr_t(o.base + uintptr(s.st_value))
}

//export core_find_pointer
func core_find_pointer(loaded *C.loaded_object, name *C.const_char) C.uintptr_t {
	o := readObject(loaded)
	s := o.find(text(name))
	if s == nil || typeOf(s) != C.STT_OBJECT || uintptr(s.st_size) != unsafe.Sizeof(uintptr(0)) {
		return 0
	}
	return C.uintptr_t(o.base + uintptr(s.st_value))
}

// core_is_ncurses looks for the prefix that ncurses, and no other library, gives to its internal symbols.
//
//export core_is_ncurses
func core_is_ncurses(loaded *C.loaded_object) C.bool {
	o := readObject(loaded)
	for i := range o.symbolCount() {
		if s := o.symbol(i); isDefined(s) && strings.HasPrefix(o.nameOf(s), "_nc_") {
			return true
		}
	}
	return false
}

//export core_needs_libtermcap
func core_needs_libtermcap(loaded *C.loaded_object) C.bool {
	o := readObject(loaded)
	return C.bool(o.needs("libtermcap.so.2") || o.needs("libtermcap.so.1"))
}

func (o *object) needs(library string) bool {
	for _, entry := range o.dynamic {
		if entry.tag == C.DT_NEEDED && shim.SameText(o.name(entry.value), library) {
			return true
		}
	}
	return false
}

//export core_imports_terminfo
func core_imports_terminfo(loaded, terminfo *C.loaded_object) C.bool {
	o, library := readObject(loaded), readObject(terminfo)
	for i := range o.possibleImports() {
		s := o.symbol(i)
		isCopiedVariable := o.isProgram && typeOf(s) == C.STT_OBJECT
		if isDefined(s) && !isCopiedVariable {
			continue
		}
		if name := o.nameOf(s); library.find(name) != nil && !isTermcapName(name) {
			return true
		}
	}
	return false
}

// isTermcapName reports whether libtermcap defines a name that a terminfo library may define too.
func isTermcapName(name string) bool {
	switch name {
	case "tgetent", "tgetflag", "tgetnum", "tgetstr", "tgoto", "tparm", "tparam", "tputs", "PC", "UP", "BC", "ospeed":
		return true
	}
	return false
}

//export core_is_dependency
func core_is_dependency(loaded *C.loaded_object) C.bool {
	name, isNeeded := fileName(loaded), false
	for earlier := loaded.l_prev; earlier != nil; earlier = earlier.l_prev {
		o := readObject(earlier)
		soname := o.value(C.DT_SONAME)
		if shim.SameText(fileName(earlier), name) || soname != 0 && shim.SameText(o.name(soname), name) {
			return false // The earlier object met the need, and this one is a second copy that dlopen brought.
		}
		isNeeded = isNeeded || o.needs(name)
	}
	return C.bool(isNeeded)
}

// fileName returns the last part of an object's path.
func fileName(loaded *C.loaded_object) string {
	path := text(loaded.l_name)
	return path[strings.LastIndexByte(path, '/')+1:]
}

// core_is_relocated looks at the last address that the loader fills in, which is that of an imported function.
// Until then the slot holds 0 or an offset in the object's code, and the code precedes the dynamic section.
//
//export core_is_relocated
func core_is_relocated(loaded *C.loaded_object) C.bool {
	const word = unsafe.Sizeof(uintptr(0))
	o := readObject(loaded)
	relocations, size := o.value(C.DT_JMPREL), o.value(C.DT_PLTRELSZ)
	if relocations == 0 || size == 0 {
		return true
	}
	relocationSize := 2 * word
	if o.value(C.DT_PLTREL) == C.DT_RELA {
		relocationSize = 3 * word
	}
	slotOffset := *(*uintptr)(unsafe.Add(o.table(relocations), size-relocationSize))
	slot := *(*uintptr)(unsafe.Add(nil, o.base+slotOffset))
	return slot > uintptr(unsafe.Pointer(loaded.l_ld))-o.base
}

//export core_is_only_thread
func core_is_only_thread() C.bool { return C.bool(sys.IsOnlyThread()) }
