//go:build !static

package handover

// #include "objects.h"
import "C"

import (
	"strings"
	"unsafe"

	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/parm"
	"libtermcap/internal/core/sys"
	"libtermcap/internal/core/vintage"
	"libtermcap/internal/core/wordwise"
)

// This file answers the questions that the search for ncurses asks. objects.h describes each
// export.

//export core_find_function
func core_find_function(loaded *C.loaded_object, name *C.const_char) C.uintptr_t {
	o := readObject(loaded)
	s := o.find(text(name))
	if s == nil || typeOf(s) != C.STT_FUNC {
		return 0
	}
	return C.uintptr_t(o.base + uintptr(s.st_value))
}

//export core_defines
func core_defines(loaded *C.loaded_object, name *C.const_char) C.bool {
	o := readObject(loaded)
	return o.find(text(name)) != nil
}

//export core_find_cur_term
func core_find_cur_term(ncurses, program *C.loaded_object) C.uintptr_t {
	// The program's copy is of some other ncurses' variable if it has a version that this one does
	// not give.
	p := readObject(program)
	if copied := p.find("cur_term"); copied != nil && (!p.hasVersion(copied) || p.needsVersionOf(soname(ncurses))) {
		return p.addressOfPointer(copied)
	}
	o := readObject(ncurses)
	return o.addressOfPointer(o.find("cur_term"))
}

// addressOfPointer returns 0 unless a symbol is a variable that can hold a pointer.
func (o *object) addressOfPointer(s *C.elf_symbol) C.uintptr_t {
	if s == nil || typeOf(s) != C.STT_OBJECT || uintptr(s.st_size) != unsafe.Sizeof(uintptr(0)) {
		return 0
	}
	return C.uintptr_t(o.base + uintptr(s.st_value))
}

//export core_needs
func core_needs(loaded, library *C.loaded_object) C.bool {
	o := readObject(loaded)
	return C.bool(o.needs(soname(library)))
}

//export core_needs_version_of
func core_needs_version_of(loaded, library *C.loaded_object) C.bool {
	o := readObject(loaded)
	return C.bool(o.needsVersionOf(soname(library)))
}

// soname returns the name by which other objects need a library.
func soname(loaded *C.loaded_object) string {
	if o := readObject(loaded); o.value(C.DT_SONAME) != 0 {
		return o.name(o.value(C.DT_SONAME))
	}
	return text(loaded.l_name)
}

//export core_needs_named
func core_needs_named(loaded *C.loaded_object, library *C.const_char) C.bool {
	o := readObject(loaded)
	return C.bool(o.needs(text(library)))
}

//export core_is_old
func core_is_old(notes C.uintptr_t, size C.size_t) C.bool {
	return C.bool(vintage.IsOld(unsafe.Slice((*uint32)(unsafe.Add(nil, notes)), size/4)))
}

func (o *object) needs(library string) bool {
	for _, entry := range o.dynamic {
		if entry.tag == C.DT_NEEDED && wordwise.SameText(o.name(entry.value), library) {
			return true
		}
	}
	return false
}

//export core_imports_beyond
func core_imports_beyond(loaded, library, other *C.loaded_object) C.bool {
	o, definer, excluded := readObject(loaded), readObject(library), readObject(other)
	for i := range o.possibleImports() {
		s := o.symbol(i)
		isCopiedVariable := o.isProgram && typeOf(s) == C.STT_OBJECT
		if isDefined(s) && !isCopiedVariable {
			continue
		}
		if name := o.nameOf(s); definer.find(name) != nil && excluded.find(name) == nil {
			return true
		}
	}
	return false
}

// core_expands_alike accepts a format that takes one or two numbers by name, and keeps nothing in
// variables.
//
//export core_expands_alike
func core_expands_alike(format *C.const_char) C.bool {
	f := text(format)
	for i := 1; i < len(f); i++ {
		if 'A' <= f[i] && f[i] <= 'Z' && (f[i-1] == 'P' || f[i-1] == 'g') {
			return false
		}
	}
	parsed := parm.Parse(f)
	return C.bool(expand.NamesParameters(f) && parsed.Count() <= 2 && !parsed.TakesText() && !parsed.Malformed())
}

//export core_is_dependency
func core_is_dependency(loaded *C.loaded_object) C.bool {
	name, isNeeded := fileName(loaded), false
	for earlier := loaded.l_prev; earlier != nil; earlier = earlier.l_prev {
		o := readObject(earlier)
		if wordwise.SameText(fileName(earlier), name) || wordwise.SameText(soname(earlier), name) {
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

// core_is_relocated looks at the last address that the loader fills in, which is that of an
// imported function. Until then the slot holds 0 or an offset in the object's code, and the code
// precedes the dynamic section.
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
