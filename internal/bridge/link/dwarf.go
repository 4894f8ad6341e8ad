package main

// Nearly all of Go's debugging information is tied to a function by a relocation, and so follows
// the function when it moves. The exception is the list of the code that each package has, which is
// made of distances from the package's first function. A debugger uses that list to find the source
// lines for an address.

import (
	"debug/dwarf"
	"encoding/binary"
	"errors"
	"fmt"
)

// The entries of a range list that Go writes, from section 7.25 of DWARF 5.
const (
	endOfList  = 0
	baseIndex  = 1 // the index of an address in .debug_addr
	offsetPair = 4 // two distances from that address
)

// patchUnitRanges does nothing to an object that was built without DWARF 5.
func (p *pruning) patchUnitRanges() error {
	lists, addresses := p.sectionNamed(".debug_rnglists"), p.sectionNamed(".debug_addr")
	if lists == nil || addresses == nil {
		return nil
	}
	data, err := p.file.DWARF()
	if err != nil {
		return err
	}
	for reader := data.Reader(); ; reader.SkipChildren() {
		unit, err := reader.Next()
		if unit == nil {
			return err
		}
		list, hasCode := unit.Val(dwarf.AttrRanges).(int64)
		first, _ := unit.Val(dwarf.AttrAddrBase).(int64)
		if !hasCode {
			continue
		}
		slots := addresses.relocationsIn(span{addresses.start + int(first), addresses.size})
		if err := p.patchRangeList(p.bytes(lists.span)[list:], slots); err != nil {
			return fmt.Errorf("the debugging information of %v: %w", unit.Val(dwarf.AttrName), err)
		}
	}
}

// patchRangeList makes the first live function from the old base on the new base. slots has a
// relocation for each address that the unit can name by an index.
func (p *pruning) patchRangeList(list []byte, slots []*relocation) error {
	text := p.trap.section
	if list[0] == endOfList {
		return nil
	}
	index, width := binary.Uvarint(list[1:])
	if list[0] != baseIndex || index >= uint64(len(slots)) {
		return errors.New("its list of ranges does not start with a base")
	}
	oldBase, newBase := slots[index].symbol.start, text.end()
	for i, slot := range slots {
		offset, isLive := p.moved(text, slot.symbol.start)
		if isLive && slot.symbol.start >= oldBase && offset < newBase {
			newBase = offset
			putPadded(list[1:][:width], i)
		}
	}

	list = list[1+width:]
	for list[0] == offsetPair {
		list = list[1:]
		for range 2 {
			distance, width := binary.Uvarint(list)
			offset, _ := p.moved(text, oldBase+int(distance))
			putPadded(list[:width], max(offset-newBase, 0)) // Distances only shrink, so the new one fits.
			list = list[width:]
		}
	}
	if list[0] != endOfList {
		return fmt.Errorf("its list of ranges has an entry of kind %d", list[0])
	}
	return nil
}

// putPadded writes a number as a ULEB128 that fills dst.
func putPadded(dst []byte, number int) {
	for i := range dst {
		dst[i] = byte(number>>(7*i)) | 0x80
	}
	dst[len(dst)-1] &^= 0x80
}
