// Package listing prints entries as infocmp and tic do: as terminfo source, as termcap text, or as
// a comparison of two. What it returns has nothing unprintable but tabs and newlines.
package listing

import (
	"encoding/base64"
	"fmt"
	"maps"
	"slices"

	"libtermcap/internal/convert"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/terminfo/source"
	"libtermcap/internal/tool/quote"
)

// Format is how an entry is printed, and how much of it.
type Format struct {
	source.Style
	HasExtended, HasObsolete bool

	IsTermcap     bool
	HasAllIDs     bool // Termcap text is not limited to BSD's ids.
	IsUnshortened bool // Termcap text may be too long for the oldest readers.
	Memo          convert.Memo

	Encodings int // If set, the entry is compiled: bit 0 is for hexadecimal, and bit 1 for base64.
}

// Write prints an entry, with a field for each of some parents.
func (f Format) Write(e *terminfo.Entry, parents ...string) (string, error) {
	if f.Encodings&3 != 0 {
		return f.writeCompiled(e)
	}
	shown := e.Without(f.hides)
	for i, name := range shown.Names {
		shown.Names[i] = quote.Printable(name)
	}
	shown.Description = quote.Printable(shown.Description)
	parents = slices.Clone(parents)
	for i, name := range parents {
		parents[i] = quote.Printable(name)
	}
	if f.IsTermcap {
		return f.writeTermcap(shown, parents)
	}
	return f.Style.Write(shown, parents...), nil
}

func (f Format) writeCompiled(e *terminfo.Entry) (text string, err error) {
	compiled, err := e.Without(func(c terminfo.Capability) bool {
		return c.IsExtension() && !f.HasExtended
	}).Compile()
	forms := []string{fmt.Sprintf("hex:%X", compiled),
		"b64:" + base64.URLEncoding.EncodeToString(compiled)}
	for bit, form := range forms {
		if f.Encodings>>bit&1 == 0 {
			continue
		}
		for line := range slices.Chunk([]byte(form), max(f.Layout.Width(), len("hex:"))) {
			text += string(line) + "\n"
		}
	}
	return text, err
}

func (f Format) hides(c terminfo.Capability) bool {
	if f.IsTermcap {
		return c.Extended && !f.HasExtended
	}
	return c.Extended && !f.HasExtended || c.IsObsolete() && !f.HasObsolete || source.IsUnwritable(c)
}

// SortPairs puts an entry's acsc in order, with each character once.
func SortPairs(e *terminfo.Entry) {
	i := slices.IndexFunc(e.Capabilities, func(c terminfo.Capability) bool { return c.Name == "acsc" })
	if i < 0 {
		return
	}
	pairs, rest := map[byte]byte{}, e.Capabilities[i].Text
	for ; len(rest) >= 2; rest = rest[2:] {
		pairs[rest[0]] = rest[1]
	}
	var sorted []byte
	for _, c := range slices.Sorted(maps.Keys(pairs)) {
		sorted = append(sorted, c, pairs[c])
	}
	e.Capabilities[i].Text = string(sorted) + rest
}
