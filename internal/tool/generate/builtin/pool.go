package main

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"maps"
	"slices"

	"libtermcap/internal/core/builtin"
	"libtermcap/pkg/tinfo"
)

// This file writes the format that package builtin describes.

// section is the standard or the extended part of a compiled entry.
type section struct {
	head           string // all that comes before the offsets
	strings, names []item
}

// item is a string with its NUL, or else a negative offset.
type item struct {
	text   string
	marker int
}

// split takes apart a file from [tinfo.Encode], in which each section ends with its offsets and
// then its strings, in order.
func split(file []byte) (sections []section) {
	decoded, _ := tinfo.Decode(file)
	done := 0
	for _, part := range []*tinfo.Section{&decoded.Standard, &decoded.Extended} {
		var s section
		end := 0 // of the section
		for i := range part.Len(tinfo.String) {
			it := item{marker: part.Value(tinfo.String, i)}
			if start := it.marker; start >= 0 {
				end = start + bytes.IndexByte(file[start:], 0) + 1
				it = item{text: string(file[start:end])}
			}
			s.strings = append(s.strings, it)
		}
		for kind := tinfo.Flag; kind <= tinfo.String && part == &decoded.Extended; kind++ {
			for i := range part.Len(kind) {
				s.names, end = append(s.names, item{text: string(part.Name(kind, i)) + "\x00"}), len(file)
			}
		}
		if end > 0 { // A section with no strings is left to the head of the next.
			offsets := end
			for _, it := range slices.Concat(s.strings, s.names) {
				offsets -= 2 + len(it.text)
			}
			s.head, done = string(file[done:offsets]), end
			sections = append(sections, s)
		}
	}
	if done < len(file) {
		sections = append(sections, section{head: string(file[done:])})
	}
	return sections
}

type pool struct {
	numbers      map[string]int
	text, starts []byte
}

func newPool(entries [][]section) *pool {
	uses := map[string]int{}
	for _, s := range slices.Concat(entries...) {
		uses[s.head]++
		for _, it := range slices.Concat(s.strings, s.names) {
			uses[it.text]++
		}
	}
	delete(uses, "")
	p := &pool{numbers: map[string]int{}, starts: []byte{0, 0}}
	commonFirst := func(a, b string) int { return cmp.Or(uses[b]-uses[a], cmp.Compare(a, b)) }
	for number, piece := range slices.SortedFunc(maps.Keys(uses), commonFirst) {
		p.numbers[piece] = number
		p.text = append(p.text, piece...)
		p.starts = binary.LittleEndian.AppendUint16(p.starts, uint16(len(p.text)))
	}
	return p
}

func (p *pool) appendRecipe(recipe []byte, sections []section) []byte {
	numbers := []int{len(sections)}
	for _, s := range sections {
		numbers = slices.Concat(numbers, []int{p.numbers[s.head], len(s.strings), len(s.names)}, p.encode(s.strings), p.encode(s.names))
	}
	for _, number := range numbers {
		recipe = binary.AppendUvarint(recipe, uint64(number))
	}
	return recipe
}

func (p *pool) encode(items []item) (numbers []int) {
	for i, it := range items {
		switch {
		case it.text != "":
			numbers = append(numbers, builtin.FirstPiece+p.numbers[it.text])
		case it.marker != tinfo.Absent:
			numbers = append(numbers, builtin.CancelledItem)
		case i > 0 && items[i-1] == it:
			numbers[len(numbers)-1]++
		default:
			numbers = append(numbers, builtin.AbsentRun, 1)
		}
	}
	return numbers
}
