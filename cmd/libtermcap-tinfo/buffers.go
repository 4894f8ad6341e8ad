package main

// #include "terminal.h"
import "C"

import (
	"unsafe"

	"libtermcap/internal/shim"
)

// A terminal from tgetent lasts until tgetent is given the same buffer again, so each is registered
// under its buffer. They are in a digital search tree, in which each level is chosen by the next
// bit of a hash of the buffer's address. Such a tree stays shallow, and needs no memory of its own.

// registration is a terminal's place in the tree.
type registration struct {
	buffer   uintptr
	branches [2]*terminal
	isClosed bool
}

var byBuffer *terminal

// placeFor returns the link that leads to a buffer's terminal, or that would.
func placeFor(buffer uintptr) **terminal {
	link, path := &byBuffer, uint64(buffer)*0x9e3779b97f4a7c15
	for ; *link != nil && (*link).registration.buffer != buffer; path <<= 1 {
		link = &(*link).registration.branches[path>>63]
	}
	return link
}

// registerBuffer records a new terminal as a buffer's. It returns the one that the buffer had, or nil.
func registerBuffer(t *terminal, buffer uintptr) (replaced *terminal) {
	link := placeFor(buffer)
	replaced, t.registration.buffer = *link, buffer
	if replaced != nil {
		t.registration.branches = replaced.registration.branches
	}
	*link = t
	return replaced
}

// unregisterBuffer takes a terminal out of the tree, if it is there. Any leaf below it can have its place.
func unregisterBuffer(t *terminal) {
	link := placeFor(t.registration.buffer)
	if *link != t {
		return
	}
	toLeaf := link
	for {
		branches := &(*toLeaf).registration.branches
		if branches[0] != nil {
			toLeaf = &branches[0]
		} else if branches[1] != nil {
			toLeaf = &branches[1]
		} else {
			break
		}
	}
	leaf := *toLeaf
	*toLeaf = nil
	if leaf != t {
		leaf.registration.branches = t.registration.branches
		*link = leaf
	}
}

// lingering has the terminals with a termcap view that were closed last. As in libtermcap, a string
// from tgetstr lasts while its entry is among the last eight.
var (
	lingering     [8]*terminal
	nextLingering int
)

// closeTerminal returns the blocks that may now be freed.
func closeTerminal(t *terminal) (free C.struct_blocks) {
	if t == nil || t.registration.isClosed {
		return free
	}
	unregisterBuffer(t)
	t.registration.isClosed = true
	if t.view != nil {
		t, lingering[nextLingering] = lingering[nextLingering], t
		nextLingering = (nextLingering + 1) % len(lingering)
	}
	if t == nil {
		return free
	}
	if t.view != nil {
		t.view.clearIfInside(&C.UP)
		t.view.clearIfInside(&C.BC)
	}
	free.addresses[C.TERMINAL_BLOCK] = C.uintptr_t(shim.Address(t))
	free.addresses[C.VIEW_BLOCK] = C.uintptr_t(shim.Address(t.view))
	return free
}

func (v *termcapView) clearIfInside(variable **C.char) {
	if shim.Address(*variable)-shim.Address(unsafe.SliceData(v.strings)) < uintptr(len(v.strings)) {
		*variable = nil
	}
}

//export core_close_terminal
func core_close_terminal(public *C.TERMINAL, free *C.struct_blocks) {
	if public == C.cur_term {
		C.cur_term = nil
	}
	*free = closeTerminal((*terminal)(unsafe.Pointer(public)))
}
