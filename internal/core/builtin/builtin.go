// Package builtin holds the compiled terminfo entries of common terminals, for machines that have
// no database.
//
// They are string constants, which cost a process nothing until they are read.
// go generate rewrites them from ncurses.ti and additions.ti.
//
// The entries have most of their strings in common, so each different piece stands once, in the
// constant pool. The constant recipes says how to put each compiled entry together again, byte for
// byte. All numbers are varints. A recipe is a count of sections, which is 2 if the entry has
// extended capabilities, and then for each:
//
//	piece   all that comes before the section's offsets: its header, names, flags and numbers
//	count   how many string offsets it has
//	count   how many name offsets follow those
//	items   enough to fill the offsets, whose strings make up the table that ends the section
//
// An item is [AbsentRun] and a count, [CancelledItem], or [FirstPiece] plus the number of a piece.
// The common pieces have the low numbers, so most items take one byte. pieceStarts has each piece's
// offset in the pool, in two bytes, and a piece that is a string has its NUL.
package builtin

//go:generate go run ../../tool/generate/builtin -o entries.go

import (
	"encoding/binary"
	"strings"

	"libtermcap/internal/core/wordwise"
	"libtermcap/pkg/tinfo"
)

// The kinds of item in a recipe.
const (
	AbsentRun = iota
	CancelledItem
	FirstPiece
)

// Has reports whether a terminal is built in.
func Has(name string) bool { return recipeFor(name) != "" }

// AreOne reports whether two names lead to the same built-in entry. Each reader runs to the end of
// all the recipes, so two of the same length start at the same recipe.
func AreOne(a, b string) bool { return Has(a) && len(recipeFor(a)) == len(recipeFor(b)) }

// recipeFor returns a reader that starts at a terminal's recipe and runs to the end of all the
// recipes. It is empty if the terminal is not built in.
func recipeFor(name string) reader {
	start := recipeStart(name)
	if start == len(recipes) {
		start = recipeStart(Substitute(name))
	}
	return reader(recipes[start:])
}

// recipeStart searches the constant directory, which is smaller than a switch. Each item there is
// the length of a name in one byte, the name, and the offset of its recipe in three bytes.
func recipeStart(name string) int {
	for rest := directory; rest != ""; rest = rest[1+int(rest[0])+3:] {
		if int(rest[0]) == len(name) && rest[len(name)] == name[len(name)-1] &&
			rest[1:1+len(name)] == name {
			offset := rest[1+len(name):]
			return int(offset[0]) | int(offset[1])<<8 | int(offset[2])<<16
		}
	}
	return len(recipes)
}

// Load writes a terminal's compiled entry to dst, which must have room for any. It returns the
// size, or 0.
func Load(dst []byte, name string) (size int) {
	r := recipeFor(name)
	if r == "" {
		return 0
	}
	for range r.number() {
		start, end := pieceBounds(r.number())
		size += copy(dst[size:], pool[start:end])
		stringCount, nameCount := r.number(), r.number()
		offsets := dst[size:]
		size += 2 * (stringCount + nameCount)
		size += r.fill(offsets[:2*stringCount], dst[size:])
		size += r.fill(offsets[2*stringCount:][:2*nameCount], dst[size:])
	}
	return size
}

// reader is what is left of some data.
type reader string

func (r *reader) number() int {
	value, next := numberAt(string(*r), 0)
	*r = (*r)[next:]
	return value
}

// numberAt takes two bytes at most, which hold any number of a recipe.
func numberAt(data string, at int) (value, next int) {
	if data[at] < 0x80 {
		return int(data[at]), at + 1
	}
	return int(data[at]&0x7f) | int(data[at+1])<<7, at + 2
}

// fill reads the items for some offsets, puts their strings in table, and returns the size of
// those. It works on local copies, and marks all the offsets absent at once. Those two save about a
// seventh of the time that a built-in entry takes to load, and [wordwise.CopyPart] a further tenth.
func (r *reader) fill(offsets, table []byte) (size int) {
	wordwise.FillWithOnes(offsets) // An absent offset is -1.
	data, at := string(*r), 0
	for i := 0; i+1 < len(offsets); i += 2 {
		var item int
		item, at = numberAt(data, at)
		switch item {
		case AbsentRun:
			item, at = numberAt(data, at)
			i += 2 * (item - 1)
		case CancelledItem:
			offsets[i] = tinfo.Cancelled & 0xff
		default:
			binary.LittleEndian.PutUint16(offsets[i:i+2], uint16(size))
			start, end := pieceBounds(item - FirstPiece)
			size = wordwise.CopyPart(table, size, pool, start, end)
		}
	}
	*r = (*r)[at:]
	return size
}

// pieceBounds reads two neighbours in pieceStarts at once, since a piece ends where the next
// starts.
func pieceBounds(number int) (start, end int) {
	both := binary.LittleEndian.Uint32([]byte(pieceStarts[2*number : 2*number+4]))
	return int(uint16(both)), int(both >> 16)
}

// Substitutes has the names under which terminals ship entries of their own, each with the name by
// which ncurses describes the same terminal.
var Substitutes = [...]struct{ Name, Entry string }{
	{"xterm-kitty", "kitty"}, {"xterm-termite", "termite"}, {"xterm-ghostty", "ghostty"},
	{"foot-extra", "foot"}, {"foot-extra-direct", "foot-direct"},
}

// Substitute returns the terminal whose entry [Load] gives for a name, or "" if the name needs no
// substitute.
func Substitute(name string) string {
	for i := range Substitutes {
		if Substitutes[i].Name == name {
			return Substitutes[i].Entry
		}
	}
	return ""
}

// ScreenSubstitute returns the terminal that serves for a name that has no entry anywhere, or "".
// GNU screen puts "screen." before the name of the terminal that it runs in.
func ScreenSubstitute(name string) string {
	switch outer, found := strings.CutPrefix(name, "screen."); {
	case !found || outer == "":
		return ""
	case strings.HasSuffix(outer, "256color"):
		return "screen-256color"
	}
	return "screen"
}
