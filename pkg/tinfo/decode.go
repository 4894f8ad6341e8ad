// Core: this file runs with no Go runtime, under the rules in docs/architecture.md.

package tinfo

// A compiled entry, which term(5) describes, has this layout. A short is a signed little-endian
// 16-bit number.
//
//	header    6 shorts: the magic number, the size of the names, the counts of flags, numbers and
//	          strings, and the size of the string table
//	names     "vt100|vt100-am|DEC VT100" and a NUL
//	flags     a byte each, and then a byte of padding if the offset is odd
//	numbers   a short each, or 32 bits each with the newer magic number
//	strings   a short each, which is an offset in the table
//	table     the strings, each ending in NUL
//
// A standard capability is known by its position alone. In place of a value, -1 means absent and -2
// cancelled. An extended section may follow, at an even offset. Its capabilities carry their own
// names:
//
//	header    5 shorts: the counts of flags, numbers and strings, the count of items in the table,
//	          and its size
//	flags, numbers and strings, as above
//	names     a short for each capability, which is an offset from the end of the last string
//	table     the strings, and then the names

import (
	"bytes"
	"encoding/binary"
	"errors"

	"libtermcap/internal/core/wordwise"
)

// MaxSize is the size of the largest compiled entry, in bytes.
const MaxSize = 32 << 10

// Errors from [Decode].
var (
	ErrNotTerminfo = errors.New("not a compiled terminfo entry")
	ErrTruncated   = errors.New("compiled entry is truncated")
	ErrCorrupt     = errors.New("compiled entry has a size or offset out of range")
	ErrTooLarge    = errors.New("compiled entry is larger than 32 KiB")
)

// What [Section.Value] returns for a capability with no value.
const (
	Absent    = -1
	Cancelled = -2
)

const (
	magic16            = 0o432
	magic32            = 0o1036
	extendedHeaderSize = 10
)

// Entry is a view of a compiled entry. It shares the memory given to [Decode].
type Entry struct {
	Names    []byte  // the names and the description, separated by '|'
	Standard Section // indexed as by [Code] and [Name]
	Extended Section // user-defined capabilities, which carry their own names
}

// Section is one group of capabilities in an [Entry].
type Section struct {
	flags, numbers, strings []byte
	numberWidth             int
	stringBase              int    // where in the entry the string offsets count from
	names, nameTable        []byte // in the extended section only
}

// Decode checks a compiled entry, with 16-bit or 32-bit numbers, and returns a view of it.
func Decode(data []byte) (Entry, error) {
	d := decoder{data: data}
	var e Entry
	switch d.size() {
	case magic16:
		d.numberWidth = 2
	case magic32:
		d.numberWidth = 4
	default:
		return Entry{}, ErrNotTerminfo
	}
	if len(data) > MaxSize {
		return Entry{}, ErrTooLarge
	}
	d.standard(&e)
	// Like ncurses, ignore a tail too short to be a header.
	if d.err == nil && len(data)-d.at-d.at%2 >= extendedHeaderSize {
		d.extended(&e.Extended)
	}
	if d.err != nil {
		return Entry{}, d.err
	}
	return e, nil
}

// Len returns how many capabilities of a kind the section stores, absent ones included.
func (s *Section) Len(kind Kind) int {
	switch {
	case kind == Flag:
		return len(s.flags)
	case kind == String:
		return len(s.strings) / 2
	case s.numberWidth == 4:
		return len(s.numbers) / 4
	}
	return len(s.numbers) / 2
}

// Value returns capability i: 1 for a flag that is set, a number's value, or the offset in the
// compiled entry of a NUL-terminated string. Otherwise, and for any i out of range, it returns
// [Absent] or [Cancelled].
func (s *Section) Value(kind Kind, i int) int {
	if i < 0 || i >= s.Len(kind) {
		return Absent
	}
	var value, base int
	switch {
	case kind == String:
		value, base = short(s.strings, i), s.stringBase
	case kind == Flag:
		value = flagValue(s.flags[i])
	case s.numberWidth == 4:
		value = int(int32(binary.LittleEndian.Uint32(s.numbers[4*i:])))
	default:
		value = short(s.numbers, i)
	}
	if value < 0 {
		return max(value, Cancelled)
	}
	return base + value
}

func flagValue(stored byte) int {
	if value := int(int8(stored)); value == 1 || value == Cancelled {
		return value
	}
	return Absent
}

// Values sets each dst[i] to [Section.Value](kind, i), faster than a call for each.
func (s *Section) Values(kind Kind, dst []int32) {
	stored, done := dst[:min(len(dst), s.Len(kind))], 0
	switch kind {
	case String:
		done = wordwise.AddToShorts(stored, s.strings, int32(s.stringBase))
	case Flag:
		for ; done < len(stored); done++ {
			stored[done] = int32(flagValue(s.flags[done]))
		}
	}
	for ; done < len(stored); done++ {
		stored[done] = int32(s.Value(kind, done))
	}
	for ; done < len(dst); done++ {
		dst[done] = Absent
	}
}

// Name returns the name of extended capability i, or nil if there is none.
func (s *Section) Name(kind Kind, i int) []byte {
	if len(s.names) == 0 || i < 0 || i >= s.Len(kind) {
		return nil
	}
	if kind > Flag {
		i += len(s.flags)
	}
	if kind > Number {
		i += s.Len(Number)
	}
	offset := short(s.names, i)
	if offset < 0 {
		return nil
	}
	return wordwise.BeforeNUL(s.nameTable[offset:])
}

// decoder takes an entry apart from front to back. It keeps the first error that it meets.
type decoder struct {
	data        []byte
	at          int
	numberWidth int
	err         error
}

func (d *decoder) standard(e *Entry) {
	nameSize, flags, numbers, strings, tableSize := d.size(), d.size(), d.size(), d.size(), d.size()
	e.Names = wordwise.BeforeNUL(d.take(nameSize))
	d.values(&e.Standard, flags, numbers, strings)
	e.Standard.stringBase = d.at
	d.checkOffsets(e.Standard.strings, d.take(tableSize))
}

func (d *decoder) extended(s *Section) {
	d.take(d.at % 2)
	flags, numbers, strings, _, tableSize := d.size(), d.size(), d.size(), d.size(), d.size()
	d.values(s, flags, numbers, strings)
	s.names = d.take(2 * (flags + numbers + strings))
	s.stringBase = d.at
	table := d.take(tableSize)
	d.checkOffsets(s.strings, table)
	if d.err == nil {
		s.nameTable = table[endOfStrings(s.strings, table):]
		d.checkOffsets(s.names, s.nameTable)
	}
}

func (d *decoder) values(s *Section, flags, numbers, strings int) {
	s.flags = d.take(flags)
	d.take(d.at % 2)
	s.numbers, s.numberWidth = d.take(numbers*d.numberWidth), d.numberWidth
	s.strings = d.take(2 * strings)
}

// checkOffsets fails unless every offset is negative or leads to a terminated string in table.
func (d *decoder) checkOffsets(offsets, table []byte) {
	if wordwise.AnyShortReaches(offsets, bytes.LastIndexByte(table, 0)+1) {
		d.fail(ErrCorrupt)
	}
}

// endOfStrings returns where the last of some checked strings ends.
func endOfStrings(offsets, table []byte) int {
	last := Absent
	for i := range len(offsets) / 2 {
		last = max(last, short(offsets, i))
	}
	if last < 0 {
		return 0
	}
	return last + len(wordwise.BeforeNUL(table[last:])) + 1
}

func (d *decoder) size() int {
	field := d.take(2)
	if field == nil {
		return 0
	}
	size := short(field, 0)
	if size < 0 {
		d.fail(ErrCorrupt)
		return 0
	}
	return size
}

func (d *decoder) take(n int) []byte {
	if n > len(d.data)-d.at {
		d.fail(ErrTruncated)
		return nil
	}
	d.at += n
	return d.data[d.at-n : d.at]
}

func (d *decoder) fail(err error) {
	if d.err == nil {
		d.err = err
	}
}

// short returns element i of an array of signed little-endian 16-bit numbers.
func short(array []byte, i int) int { return int(int16(binary.LittleEndian.Uint16(array[2*i:]))) }
