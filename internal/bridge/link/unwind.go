package main

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
)

// Go describes its frames only in .debug_frame, which strip removes and a static link leaves out.
// This file writes the same descriptions as .eh_frame, so that a backtrace from inside the library
// reaches its caller.
//
// Go's section is one common entry (CIE), and then an entry (FDE) for each function; see section
// 6.4 of DWARF 5. Go states the whole rule at the start of each function, so here one FDE serves
// them all, in a third of the room.

const goFrames = ".debug_frame"

// The call frame instructions that Go writes.
const (
	cfaNop          = 0x00
	cfaAdvance1     = 0x02 // The number in each of these three names is the size of the distance, in bytes.
	cfaAdvance2     = 0x03
	cfaAdvance4     = 0x04
	cfaSameValue    = 0x08
	cfaOffsetSigned = 0x11
	cfaDefineOffset = 0x13
	cfaValueOffset  = 0x14
	cfaAdvance      = 0x40 // The low six bits hold the distance.
)

// rule says how to unwind from some offset in the code on.
type rule struct {
	offset       int
	instructions string
}

// rewriteFrames gives the section .debug_frame the content of an .eh_frame, for the functions that
// are left.
func (o *object) rewriteFrames() error {
	section, start := o.sectionNamed(goFrames), o.symbolNamed(textStart)
	if section == nil || start == nil {
		return errors.New("no section " + goFrames + ", or no symbol " + textStart)
	}
	// An entry starts with its length and an id. The common one goes on with a version and an empty
	// augmentation.
	data := o.bytes(section.span)
	common := data[4+4+1+1 : 4+o.file.ByteOrder.Uint32(data)]
	factors := 0
	for range 3 { // These are the two alignment factors, and the register of the return address.
		_, width := binary.Uvarint(common[factors:])
		factors += width
	}
	unit := int(common[0])
	rules, err := o.rules(section, start.section, unit)
	if err != nil {
		return err
	}

	const id, version, pcRelative, noAugmentation = 0, 1, 0x1b, 0 // Each address is a signed distance of four bytes.
	table := o.frameEntry(o.words32(id), []byte{version, 'z', 'R', 0}, common[:factors], []byte{1, pcRelative}, common[factors:])
	address := &relocation{offset: section.start + len(table) + 8, kind: o.arch.distance32, symbol: start}
	header := o.words32(len(table)+4, 0, start.section.size) // The first word leads back to the common entry.
	table = append(table, o.frameEntry(header, []byte{noAugmentation}, o.encodeRules(rules, unit))...)
	section.size = copy(data, table)
	section.relocations = []*relocation{address}
	section.Addralign = uint64(o.wordSize)
	return nil
}

// frameEntry joins the parts of an entry, pads them to whole words, and puts the length first.
func (o *object) frameEntry(parts ...[]byte) []byte {
	content := slices.Concat(parts...)
	for (4+len(content))%o.wordSize != 0 {
		content = append(content, cfaNop)
	}
	return append(o.words32(len(content)), content...)
}

func (o *object) words32(values ...int) []byte {
	data := make([]byte, 4*len(values))
	for i, value := range values {
		o.file.ByteOrder.PutUint32(data[4*i:], uint32(value))
	}
	return data
}

// rules returns the rules of all the functions that pruning has left, in order. unit is the code
// alignment factor.
func (o *object) rules(section, text *section, unit int) (all []rule, err error) {
	for _, r := range section.relocations {
		if r.symbol == nil || r.symbol.section != text {
			continue
		}
		// The relocation is for the function's address, which comes between the entry's id and the
		// function's size.
		end := r.offset - 4 + int(o.file.ByteOrder.Uint32(o.image[r.offset-8:]))
		offset := r.symbol.start + r.addend - text.start
		for rest := o.image[r.offset+2*o.wordSize : end]; len(rest) > 0; {
			length, distance := o.decodeInstruction(rest)
			switch {
			case length == 0:
				return nil, fmt.Errorf("%s has the unknown call frame instruction %#x", r.symbol.Name, rest[0])
			case distance > 0 || rest[0] == cfaNop || rest[0] == cfaAdvance:
				offset += distance * unit
			case len(all) > 0 && all[len(all)-1].offset == offset:
				all[len(all)-1].instructions += string(rest[:length])
			default:
				all = append(all, rule{offset, string(rest[:length])})
			}
			rest = rest[length:]
		}
	}
	slices.SortStableFunc(all, func(a, b rule) int { return cmp.Compare(a.offset, b.offset) })
	return slices.CompactFunc(all, func(a, b rule) bool { return a.instructions == b.instructions }), nil
}

// decodeInstruction returns an instruction's length, which is 0 if it is unknown, and how far it
// advances.
func (o *object) decodeInstruction(code []byte) (length, distance int) {
	operands := 0
	switch code[0] {
	case cfaNop:
	case cfaAdvance1:
		return 2, int(code[1])
	case cfaAdvance2:
		return 3, int(o.file.ByteOrder.Uint16(code[1:]))
	case cfaAdvance4:
		return 5, int(o.file.ByteOrder.Uint32(code[1:]))
	case cfaSameValue, cfaDefineOffset:
		operands = 1
	case cfaOffsetSigned, cfaValueOffset:
		operands = 2
	default:
		if code[0]&^0x3f != cfaAdvance {
			return 0, 0
		}
		return 1, int(code[0] & 0x3f)
	}
	length = 1
	for range operands {
		_, width := binary.Uvarint(code[length:])
		length += width
	}
	return length, 0
}

func (o *object) encodeRules(rules []rule, unit int) (code []byte) {
	offset := 0
	for _, r := range rules {
		switch distance := (r.offset - offset) / unit; {
		case distance < 0x40:
			code = append(code, cfaAdvance|byte(distance))
		case distance < 0x100:
			code = append(code, cfaAdvance1, byte(distance))
		default:
			code = slices.Concat(code, []byte{cfaAdvance4}, o.words32(distance))
		}
		code, offset = append(code, r.instructions...), r.offset
	}
	return code
}
