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
	// For each entry: four numbers (its place, its line, and the lengths of what follows), its names, its description.
	text  strings.Builder
	names int
}

// addRecord takes the names of a text entry, whose last can be asked for like any other if it is one word.
func (c *catalogue) addRecord(names string, origin Origin) {
	description := ""
	if bar := strings.LastIndexByte(names, '|'); bar >= 0 {
		if description = names[bar+1:]; strings.Contains(description, " ") {
			names = names[:bar]
		}
	}
	c.add(names, description, origin)
}

func (c *catalogue) add(names, description string, origin Origin) {
	line := origin.Line
	if origin.Line = 0; len(c.places) == 0 || c.places[len(c.places)-1] != origin {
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

// entryAt returns an entry with all its names as one, and where those start.
func (c *catalogue) entryAt(at int) (entry Listing, names int) {
	var numbers [4]int
	text := c.text.String()
	for i := range numbers {
		number, length := binary.Uvarint([]byte(text[at:min(at+binary.MaxVarintLen32, len(text))]))
		numbers[i], at = int(number), at+length
	}
	entry = Listing{text[at:][:numbers[2]], text[at+numbers[2]+1:][:numbers[3]], c.places[numbers[0]]}
	entry.Origin.Line = numbers[1]
	return entry, at
}

// sorted yields each name once, for the entry that was added first.
func (c *catalogue) sorted(yield func(Listing) bool) {
	type mention struct{ name, entry uint32 }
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
		if name := nameOf(m); name != last {
			entry, _ := c.entryAt(int(m.entry))
			if entry.Name, last = name, name; !yield(entry) {
				return
			}
		}
	}
}
