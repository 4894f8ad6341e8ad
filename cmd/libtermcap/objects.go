//go:build !static

package main

// #include "objects.h"
import "C"

import "unsafe"

// object is the dynamic tables of a program or library, as the loader has mapped them.
type object struct {
	dynamic   []dynamicEntry
	symbols   *C.elf_symbol
	names     *C.char
	gnuHash   *gnuHash
	hash      *[2]C.Elf_Symndx // the second is the number of symbols
	isProgram bool
}

type dynamicEntry struct{ tag, value uintptr }

// gnuHash is followed by the words of a Bloom filter, the buckets, and a word for each hashed symbol.
type gnuHash struct{ bucketCount, firstHashed, filterWords, _ uint32 }

//export core_inspect
func core_inspect(info *C.struct_dl_phdr_info, loader **C.struct_r_debug) (facts C.uint) {
	o := readObject(info)
	if o.symbols == nil || o.names == nil {
		return 0
	}
	for _, entry := range o.dynamic {
		switch {
		case entry.tag == C.DT_DEBUG:
			*loader, o.isProgram = (*C.struct_r_debug)(unsafe.Add(nil, entry.value)), true
		case entry.tag == C.DT_NEEDED && o.name(entry.value) == "libtermcap.so.2":
			facts |= C.NEEDS_LIBTERMCAP
		}
	}
	if o.importsTerminfo() {
		facts |= C.IMPORTS_TERMINFO
	}
	if !o.isProgram && o.defines("setupterm") {
		facts |= C.DEFINES_TERMINFO
	}
	return facts
}

func readObject(info *C.struct_dl_phdr_info) (o object) {
	base := uintptr(info.dlpi_addr)
	for _, segment := range unsafe.Slice((*C.elf_segment)(unsafe.Pointer(info.dlpi_phdr)), info.dlpi_phnum) {
		if segment.p_type == C.PT_DYNAMIC {
			first := (*dynamicEntry)(unsafe.Add(nil, base+uintptr(segment.p_vaddr)))
			o.dynamic = unsafe.Slice(first, uintptr(segment.p_memsz)/unsafe.Sizeof(*first))
		}
	}
	for i, entry := range o.dynamic {
		table := unsafe.Add(nil, entry.value)
		if entry.value < base { // some loaders relocate these in place, and some do not
			table = unsafe.Add(table, base)
		}
		switch entry.tag {
		case C.DT_NULL:
			o.dynamic = o.dynamic[:i]
			return o
		case C.DT_SYMTAB:
			o.symbols = (*C.elf_symbol)(table)
		case C.DT_STRTAB:
			o.names = (*C.char)(table)
		case C.DT_GNU_HASH:
			o.gnuHash = (*gnuHash)(table)
		case C.DT_HASH:
			o.hash = (*[2]C.Elf_Symndx)(table)
		}
	}
	return o
}

func element[T any](first *T, i uintptr) *T {
	return (*T)(unsafe.Add(unsafe.Pointer(first), i*unsafe.Sizeof(*first)))
}

func (o *object) name(offset uintptr) string { return cText(element(o.names, offset)) }

func (o *object) symbol(i uint32) *C.elf_symbol { return element(o.symbols, uintptr(i)) }

func (o *object) importsTerminfo() bool {
	for i := range o.possibleImports() {
		s := o.symbol(i)
		undefined := s.st_shndx == C.SHN_UNDEF && s.st_info>>4 == C.STB_GLOBAL
		copied := o.isProgram && s.st_info&15 == C.STT_OBJECT
		if (undefined || copied) && isTerminfoName(o.name(uintptr(s.st_name))) {
			return true
		}
	}
	return false
}

// isTerminfoName knows what reads or replaces the entry that ncurses holds.
func isTerminfoName(name string) bool {
	switch name {
	case "cur_term", "del_curterm", "initscr", "longname", "newterm", "putp", "restartterm", "set_curterm", "setupterm",
		"termname", "tigetflag", "tigetnum", "tigetstr", "vidattr", "vidputs":
		return true
	}
	return false
}

// possibleImports returns how many symbols, from the first, may be imports. In a library those precede the hashed ones;
// in a program, a copied variable or a function whose address is taken is hashed too.
func (o *object) possibleImports() uint32 {
	h := o.gnuHash
	if h == nil {
		if o.hash == nil {
			return 0
		}
		return uint32(o.hash[1])
	}
	var last uint32
	for i := uint32(0); i < h.bucketCount && (o.isProgram || last == 0); i++ {
		last = max(last, h.word(i))
	}
	// With nothing hashed, GNU ld gives no count at all. It puts the names straight after the symbols.
	symbols, names := uintptr(unsafe.Pointer(o.symbols)), uintptr(unsafe.Pointer(o.names))
	if last == 0 && names > symbols && h.firstHashed == 1 {
		return uint32((names - symbols) / unsafe.Sizeof(*o.symbols))
	}
	if last == 0 || !o.isProgram {
		return h.firstHashed
	}
	return h.endOfChain(last)
}

func (o *object) defines(name string) bool {
	var from, to uint32
	if h := o.gnuHash; h == nil {
		to = o.possibleImports()
	} else if from = h.bucketFor(name); from != 0 {
		to = h.endOfChain(from)
	}
	for i := from; i < to; i++ {
		if s := o.symbol(i); s.st_shndx != C.SHN_UNDEF && o.name(uintptr(s.st_name)) == name {
			return true
		}
	}
	return false
}

// word counts from the first bucket.
func (h *gnuHash) word(i uint32) uint32 {
	filter := (*uintptr)(unsafe.Pointer(element(h, 1)))
	return *element((*uint32)(unsafe.Pointer(element(filter, uintptr(h.filterWords)))), uintptr(i))
}

// bucketFor returns the first symbol of the chain that would hold a name, or 0.
func (h *gnuHash) bucketFor(name string) uint32 {
	if h.bucketCount == 0 {
		return 0
	}
	hash := uint32(5381)
	for i := range len(name) {
		hash = hash*33 + uint32(name[i])
	}
	return h.word(hash % h.bucketCount)
}

func (h *gnuHash) endOfChain(symbol uint32) uint32 {
	for h.word(h.bucketCount+symbol-h.firstHashed)&1 == 0 {
		symbol++
	}
	return symbol + 1
}
