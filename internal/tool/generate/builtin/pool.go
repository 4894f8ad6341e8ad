package main

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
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

// split takes a sound entry apart. It fails unless each table is just its strings in order, as tic
// writes it.
func split(file []byte) (sections []section, err error) {
	short := func(at int) int { return int(int16(binary.LittleEndian.Uint16(file[at:]))) }
	even := func(at int) int { return at + at%2 }
	numberSize := 2
	if string(file[:2]) != "\x1a\x01" {
		numberSize = 4
	}

	end := 0
	items := func(offsets, count int) (all []item) {
		for i, table := 0, end; i < count; i++ {
			offset := short(offsets + 2*i)
			if offset < 0 {
				all = append(all, item{marker: offset})
				continue
			}
			if table+offset != end {
				err = errors.New("its strings are not in order")
			}
			end += bytes.IndexByte(file[end:], 0) + 1
			all = append(all, item{text: string(file[min(table+offset, end):end])})
		}
		return all
	}
	add := func(flagsEnd, numbers, strings, names int) {
		offsets := even(flagsEnd) + numbers*numberSize
		head := string(file[end:offsets])
		end = offsets + 2*(strings+names)
		sections = append(sections, section{head, items(offsets, strings), items(offsets+2*strings, names)})
	}
	add(12+short(2)+short(4), short(6), short(8), 0)
	if at := even(end); at < len(file) {
		add(at+10+short(at), short(at+2), short(at+4), short(at)+short(at+2)+short(at+4))
	}
	if end != len(file) {
		err = errors.New("it has bytes that belong to no string")
	}
	return sections, err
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
