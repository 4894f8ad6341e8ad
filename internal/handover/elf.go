//go:build !static

package handover

// #include "objects.h"
import "C"

import (
	"unsafe"

	"libtermcap/internal/core/wordwise"
)

// This file reads the dynamic tables of an ELF object in memory, as elf(5) describes them. It does
// the work of dlsym, which takes a lock and clears the host's pending dlerror.

// object is a program or a library, as the loader has mapped it.
type object struct {
	base      uintptr // The loader added this to every address in the file.
	isProgram bool
	dynamic   []dynamicEntry
	symbols   *C.elf_symbol
	names     *C.char
	gnuHash   *gnuHash
	sysvHash  *sysvHash
}

type dynamicEntry struct{ tag, value uintptr }

type sysvHash struct{ bucketCount, symbolCount C.Elf_Symndx }

// gnuHash is followed by the words of a Bloom filter, then the buckets, and then a word for each
// hashed symbol.
type gnuHash struct{ bucketCount, firstHashed, filterWords, _ uint32 }

func readObject(loaded *C.loaded_object) object {
	o := object{base: uintptr(loaded.l_addr), isProgram: loaded.l_prev == nil}
	first := (*dynamicEntry)(unsafe.Pointer(loaded.l_ld))
	if first == nil {
		return o
	}
	var count uintptr
	for ; element(first, count).tag != C.DT_NULL; count++ {
		switch entry := element(first, count); entry.tag {
		case C.DT_SYMTAB:
			o.symbols = (*C.elf_symbol)(o.table(entry.value))
		case C.DT_STRTAB:
			o.names = (*C.char)(o.table(entry.value))
		case C.DT_GNU_HASH:
			o.gnuHash = (*gnuHash)(o.table(entry.value))
		case C.DT_HASH:
			o.sysvHash = (*sysvHash)(o.table(entry.value))
		}
	}
	if o.symbols == nil || o.names == nil {
		return object{} // An object with no tables defines nothing and needs nothing.
	}
	o.dynamic = unsafe.Slice(first, count)
	return o
}

// table turns a dynamic entry's value into an address. Some loaders have added the base already,
// and some have not.
func (o *object) table(value uintptr) unsafe.Pointer {
	if value < o.base {
		value += o.base
	}
	return unsafe.Add(nil, value)
}

// value returns the value of the first dynamic entry with a tag, or 0.
func (o *object) value(tag uintptr) uintptr {
	for _, entry := range o.dynamic {
		if entry.tag == tag {
			return entry.value
		}
	}
	return 0
}

func element[T any](first *T, i uintptr) *T {
	return (*T)(unsafe.Add(unsafe.Pointer(first), i*unsafe.Sizeof(*first)))
}

func (o *object) name(offset uintptr) string { return text(element(o.names, offset)) }

func (o *object) symbol(i uint32) *C.elf_symbol { return element(o.symbols, uintptr(i)) }

func (o *object) nameOf(s *C.elf_symbol) string { return o.name(uintptr(s.st_name)) }

func isDefined(s *C.elf_symbol) bool { return s.st_shndx != C.SHN_UNDEF }

func typeOf(s *C.elf_symbol) uint8 { return uint8(s.st_info & 0xf) }

// find returns the symbol with which the object defines a name, or nil.
func (o *object) find(name string) *C.elf_symbol {
	var from, to uint32
	if o.gnuHash != nil {
		from, to = o.gnuHash.chainFor(name)
	} else {
		to = o.symbolCount()
	}
	for i := from; i < to; i++ {
		if s := o.symbol(i); isDefined(s) && o.isNamed(s, name) {
			return s
		}
	}
	return nil
}

// isNamed is quicker than nameOf for a symbol of some other name, since it stops at the first
// difference.
func (o *object) isNamed(s *C.elf_symbol, name string) bool {
	own := element(o.names, uintptr(s.st_name))
	for i := range len(name) {
		if byte(*element(own, uintptr(i))) != name[i] {
			return false
		}
	}
	return *element(own, uintptr(len(name))) == 0
}

// symbolCount returns the length of the symbol table, which only the hash tables give away.
func (o *object) symbolCount() uint32 {
	if o.sysvHash != nil {
		return uint32(o.sysvHash.symbolCount)
	}
	hash := o.gnuHash
	if hash == nil {
		return 0
	}
	var lastChain uint32
	for i := range hash.bucketCount {
		lastChain = max(lastChain, hash.word(i))
	}
	if lastChain != 0 {
		return hash.endOfChain(lastChain)
	}
	// With nothing hashed, GNU ld gives no count at all. It puts the names straight after the
	// symbols.
	symbols, names := uintptr(unsafe.Pointer(o.symbols)), uintptr(unsafe.Pointer(o.names))
	if names > symbols && hash.firstHashed == 1 {
		return uint32((names - symbols) / unsafe.Sizeof(*o.symbols))
	}
	return hash.firstHashed
}

// possibleImports returns how many symbols, from the first, may be imports. In a library the
// imports precede the hashed symbols. In a program, a copied variable or a function whose address
// is taken is hashed too.
func (o *object) possibleImports() uint32 {
	if !o.isProgram && o.gnuHash != nil && o.gnuHash.firstHashed > 1 {
		return o.gnuHash.firstHashed
	}
	return o.symbolCount()
}

// word returns a word of the table, counting from the first bucket.
func (h *gnuHash) word(i uint32) uint32 {
	filter := (*uintptr)(unsafe.Pointer(element(h, 1)))
	buckets := (*uint32)(unsafe.Pointer(element(filter, uintptr(h.filterWords))))
	return *element(buckets, uintptr(i))
}

// chainFor returns the range of symbols that would hold a name.
func (h *gnuHash) chainFor(name string) (from, to uint32) {
	if h.bucketCount == 0 {
		return 0, 0
	}
	hash := uint32(5381)
	for i := range len(name) {
		hash = hash*33 + uint32(name[i])
	}
	from = h.word(hash % h.bucketCount)
	if from == 0 {
		return 0, 0
	}
	return from, h.endOfChain(from)
}

// endOfChain returns the number of the symbol after a chain. The word of a chain's last symbol is
// odd.
func (h *gnuHash) endOfChain(symbol uint32) uint32 {
	for h.word(h.bucketCount+symbol-h.firstHashed)&1 == 0 {
		symbol++
	}
	return symbol + 1
}

// versionNeed is the start of the list of versions that an object needs from one library.
type versionNeed struct {
	_, _          uint16
	file, _, next uint32
}

func (o *object) needsVersionOf(library string) bool {
	if o.value(C.DT_VERNEED) == 0 {
		return false
	}
	need := (*versionNeed)(o.table(o.value(C.DT_VERNEED)))
	for !wordwise.SameText(o.name(uintptr(need.file)), library) {
		if need.next == 0 {
			return false
		}
		need = (*versionNeed)(unsafe.Add(unsafe.Pointer(need), need.next))
	}
	return true
}

func (o *object) hasVersion(s *C.elf_symbol) bool {
	if o.value(C.DT_VERSYM) == 0 {
		return false
	}
	index := (uintptr(unsafe.Pointer(s)) - uintptr(unsafe.Pointer(o.symbols))) / unsafe.Sizeof(*s)
	return *element((*uint16)(o.table(o.value(C.DT_VERSYM))), index) > C.VER_NDX_GLOBAL
}
