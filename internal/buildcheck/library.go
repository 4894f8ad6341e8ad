package main

import (
	"bytes"
	"cmp"
	"debug/elf"
	"errors"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/arch/arm64/arm64asm"
	"golang.org/x/arch/x86/x86asm"
)

type library struct {
	machine   elf.Machine
	functions []*function // by address
}

type function struct {
	name    string
	address uint64
	code    []byte // part of the file's image
}

func parse(image []byte) (*library, error) {
	file, err := elf.NewFile(bytes.NewReader(image))
	if err != nil {
		return nil, err
	}
	if !slices.Contains([]elf.Machine{elf.EM_X86_64, elf.EM_386, elf.EM_AARCH64}, file.Machine) {
		return nil, fmt.Errorf("no direct bridge for %v", file.Machine)
	}
	symbols, err := file.Symbols()
	if err != nil {
		return nil, fmt.Errorf("%w; strip the library after the check, not while linking", err)
	}
	lib := &library{machine: file.Machine}
	for _, s := range symbols {
		if elf.ST_TYPE(s.Info) == elf.STT_FUNC && s.Size > 0 && s.Section != elf.SHN_UNDEF {
			section := file.Sections[s.Section]
			code := image[section.Offset+s.Value-section.Addr:][:s.Size]
			lib.functions = append(lib.functions, &function{strings.TrimSuffix(s.Name, ".abi0"), s.Value, code})
		}
	}
	if !slices.ContainsFunc(lib.functions, (*function).isExport) {
		return nil, errors.New("no cgo exports in the symbol table")
	}
	slices.SortFunc(lib.functions, func(a, b *function) int { return cmp.Compare(a.address, b.address) })
	return lib, nil
}

func (f *function) isExport() bool { return strings.HasPrefix(f.name, "_cgoexp_") }

func (f *function) isOurs() bool {
	return strings.HasPrefix(f.name, "libtermcap/") || strings.HasPrefix(f.name, "main.")
}

func (f *function) holds(address uint64) bool { return address-f.address < uint64(len(f.code)) }

// functionAt returns the function that holds an address. Code with no symbol, such as a call into C, gets a stand-in.
func (lib *library) functionAt(address uint64) *function {
	after, _ := slices.BinarySearchFunc(lib.functions, address+1, func(f *function, address uint64) int {
		return cmp.Compare(f.address, address)
	})
	if after > 0 && lib.functions[after-1].holds(address) {
		return lib.functions[after-1]
	}
	return &function{name: fmt.Sprintf("unnamed code at %#x", address)}
}

// targets returns the addresses that a function calls or jumps to directly.
func (lib *library) targets(f *function) []uint64 {
	switch lib.machine {
	case elf.EM_AARCH64:
		return arm64Targets(f)
	case elf.EM_386:
		return x86Targets(f, 32)
	}
	return x86Targets(f, 64)
}

func x86Targets(f *function, bits int) (targets []uint64) {
	for at := 0; at < len(f.code); {
		inst, err := x86asm.Decode(f.code[at:], bits)
		if err != nil {
			at++ // an instruction newer than the decoder; x86 code soon falls back into step
			continue
		}
		at += inst.Len
		if distance, ok := inst.Args[0].(x86asm.Rel); ok && (inst.Op == x86asm.CALL || inst.Op == x86asm.JMP) {
			targets = append(targets, f.address+uint64(at)+uint64(distance))
		}
	}
	return targets
}

func arm64Targets(f *function) (targets []uint64) {
	for at := 0; at+4 <= len(f.code); at += 4 {
		inst, err := arm64asm.Decode(f.code[at:])
		if distance, ok := inst.Args[0].(arm64asm.PCRel); ok && err == nil {
			targets = append(targets, f.address+uint64(at)+uint64(distance))
		}
	}
	return targets
}
