// Prune removes from Go's object file the relocations of data that only the runtime reads. The loader would otherwise
// write to some 35 pages at the start of every process, for a runtime that is never started. The tables that nothing
// then refers to fall to the linker's --gc-sections.
//
// This is safe because the build check shows that no runtime code runs, but for a few leaves that follow no pointers.
//
// Usage:
//
//	prune go.o
package main

import (
	"bytes"
	"debug/elf"
	"log"
	"os"
	"regexp"
	"slices"
	"strings"

	"libtermcap/internal/runtimedata"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("prune: ")
	if len(os.Args) != 2 {
		log.Fatal("usage: prune go.o")
	}
	image, err := os.ReadFile(os.Args[1])
	if err == nil {
		err = prune(image)
	}
	if err == nil {
		err = os.WriteFile(os.Args[1], image, 0o644)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// ofRuntime matches the variables and interface tables of the runtime, and of what only the runtime uses.
// The build check forbids the functions that read them.
var ofRuntime = regexp.MustCompile(`^(go:itab\.\*?)?(` + runtimedata.Owners + `|syscall\.(errors|Errno))` +
	`|^_cgo_|\.inittasks?$`)

// typeHeader covers the start of a type descriptor, which has the function that == on two interfaces calls.
const typeHeader = 48

// span is some bytes of a section.
type span struct {
	section     elf.SectionIndex
	start, size uint64
}

func (s span) holds(r relocation) bool { return r.section == s.section && r.offset-s.start < s.size }

func prune(image []byte) error {
	file, err := elf.NewFile(bytes.NewReader(image))
	if err != nil {
		return err
	}
	symbols, err := file.Symbols()
	if err != nil {
		return err
	}
	all := dataRelocations(file, image, symbols)
	dead, live := []span{typeDescriptors(symbols)}, []span(nil)
	for _, s := range symbols {
		switch object := (span{s.Section, s.Value, s.Size}); {
		case ofRuntime.MatchString(s.Name):
			dead = append(dead, object)
		case strings.HasPrefix(s.Name, "go:itab.") && strings.HasSuffix(s.Name, ",error"):
			// The core compares errors, and no other interfaces. A table's second word is its concrete type.
			if i := slices.IndexFunc(all, object.holds); i >= 0 {
				live = append(live, span{all[i+1].targetSection, all[i+1].target, typeHeader})
			}
		}
	}
	for _, r := range all {
		inside := func(s span) bool { return s.holds(r) }
		if slices.ContainsFunc(dead, inside) && !slices.ContainsFunc(live, inside) {
			clear(r.info) // R_NONE, on every architecture
		}
	}
	return nil
}

// typeDescriptors finds the block that Go gathers them in. It has a symbol but no size, and ends at the next symbol.
func typeDescriptors(symbols []elf.Symbol) span {
	i := slices.IndexFunc(symbols, func(s elf.Symbol) bool { return s.Name == "type:*" })
	if i < 0 {
		return span{}
	}
	block := span{section: symbols[i].Section, start: symbols[i].Value}
	for _, s := range symbols {
		if s.Section == block.section && s.Value > block.start && (block.size == 0 || s.Value-block.start < block.size) {
			block.size = s.Value - block.start
		}
	}
	return block
}
