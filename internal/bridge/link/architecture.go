package main

import (
	"debug/elf"
	"slices"
)

// firstGoroutine is what the bridge points g at.
const firstGoroutine = "runtime.g0"

// architecture is all that the link must know of one. Any field but the first two may be empty.
type architecture struct {
	// trap is an instruction that is sure to be illegal.
	trap string

	// distance32 is the kind of relocation that stores a distance from itself in 32 bits.
	distance32 uint32

	// references finds the operands in some code that hold a distance to other code. It is needed
	// only where Go's linker works out those distances itself, and leaves no relocation for them.
	references func(code []byte) ([]reference, error)

	// addendBias returns what the addend of a relocation in some code holds besides the offset from
	// its symbol. It is needed where an address is reckoned from some other address than the
	// operand itself.
	addendBias func(code []byte, operand int) (int, error)

	// patch rewrites code that relies on the runtime's set-up, and fails if it cannot.
	patch func(*object) error

	// unsaved names a register that some code uses although the bridge does not save it for C, if
	// there is one.
	unsaved func(code []byte) string

	// leavesStack names an instruction with which some code moves to another stack, if it has one.
	leavesStack func(code []byte) string

	// shadowStackNote, if set, is the ELF note that marks an object as fit for a shadow stack.
	shadowStackNote string

	// objcopy holds extra options to pass to objcopy on this architecture.
	objcopy []string

	// setsG names the function that stores g in thread-local storage, where there is no register
	// for g.
	setsG string
}

// architectures is filled by the files that are named for them.
var architectures = map[elf.Machine]architecture{}

// reference is an operand of 32 bits that holds a distance. The first two fields count from the
// start of the function.
type reference struct {
	operand int // where the operand is
	target  int // where the distance leads
	unit    int // how many bytes one step of the distance is
}

// resolvedReferences returns the references that lead out of a function and have no relocation.
func (o *object) resolvedReferences(f *function) ([]reference, error) {
	if o.arch.references == nil {
		return nil, nil
	}
	all, err := o.arch.references(f.code)
	return slices.DeleteFunc(all, func(r reference) bool {
		isRelocated := slices.ContainsFunc(f.relocations, func(other *relocation) bool { return other.offset == f.start+r.operand })
		return isRelocated || f.holds(f.start+r.target)
	}), err
}
