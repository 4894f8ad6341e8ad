package termcap

import (
	"cmp"
	"encoding/binary"
	"slices"
	"strings"
)

// catalogue holds listings in little more memory than their text, since a file may have millions.
type catalogue struct {
	places []Origin // without their lines
	names  int      // how many there are in all

	// text holds the entries one after another. Each has four varints, then its names, a |, and its description.
	// The varints are the index of its place, its line, and the lengths of its names and of its description.
	text strings.Builder
}

// add copies an entry's names, which are separated by |, and its description.
func (c *catalogue) add(names, description string, origin Origin) {
	line := origin.Line
	origin.Line = 0
	if len(c.places) == 0 || c.places[len(c.places)-1] != origin {
		c.places = append(c.places, origin)
	}
	header := make([]byte, 0, 4*binary.MaxVarintLen32)
	for _, number := range []int{len(c.places) - 1, line, len(names), len(description)} {
		header = binary.AppendUvarint(header, uint64(number))
	}
	c.text.Write(header)
	c.text.WriteString(names)
	c.text.WriteString("|")
	c.text.WriteString(description)
	c.names += 1 + strings.Count(names, "|")
}

// entryAt decodes the entry at an offset in the text. Its Name holds all its names, which start at the offset returned.
func (c *catalogue) entryAt(at int) (entry Listing, names int) {
	var numbers [4]int
	text := c.text.String()
	for i := range numbers {
		number, length := binary.Uvarint([]byte(text[at:min(at+binary.MaxVarintLen32, len(text))]))
		numbers[i] = int(number)
		at += length
	}
	entry = Listing{text[at:][:numbers[2]], text[at+numbers[2]+1:][:numbers[3]], c.places[numbers[0]]}
	entry.Origin.Line = numbers[1]
	return entry, at
}

// sorted yields each name once, for the entry that was added first.
func (c *catalogue) sorted(yield func(Listing) bool) {
	type mention struct{ name, entry uint32 } // offsets in the text
	text, mentions := c.text.String(), make([]mention, 0, c.names)
	for at := 0; at < len(text); {
		entry, next := c.entryAt(at)
		for name := range strings.SplitSeq(entry.Name, "|") {
			mentions = append(mentions, mention{uint32(next), uint32(at)})
			next += len(name) + 1
		}
		at = next + len(entry.Description)
	}
	nameOf := func(m mention) string { return text[m.name:][:strings.IndexByte(text[m.name:], '|')] }
	slices.SortFunc(mentions, func(a, b mention) int {
		return cmp.Or(strings.Compare(nameOf(a), nameOf(b)), cmp.Compare(a.name, b.name))
	})
	last := ""
	for _, m := range mentions {
		name := nameOf(m)
		if name == last {
			continue
		}
		last = name
		entry, _ := c.entryAt(int(m.entry))
		entry.Name = name
		if !yield(entry) {
			return
		}
	}
}
