package terminfo

import (
	"fmt"
	"strings"

	"libtermcap/internal/core/translate"
	"libtermcap/pkg/tinfo"
)

// FromView copies the core's view of an entry.
func FromView(v *translate.View) *Entry {
	e, table := New(strings.Clone(v.Names)), string(v.Table)
	textAt := func(offset int32) string { return table[offset:][:len(v.Text(offset))] }
	e.Capabilities = make([]Capability, 0, countListed(v))
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		column := &v.Kinds[kind]
		for i, value := range column.Values() {
			c := Capability{Kind: kind, State: int8(min(value, 0)), Extended: i >= tinfo.Count(kind)}
			switch {
			case c.Extended:
				c.Name = textAt(column.Names()[i-tinfo.Count(kind)])
			case c.State != tinfo.Absent:
				c.Name = tinfo.Name(kind, i)
			}
			switch {
			case c.LacksValue():
			case kind == tinfo.Number:
				c.Number = value
			case kind == tinfo.String:
				c.Text = textAt(value)
			}
			if c.Name != "" {
				e.Capabilities = append(e.Capabilities, c)
			}
		}
	}
	return e
}

// countListed lets the list be allocated once, which saves a fifth of the memory of a load.
func countListed(v *translate.View) (count int) {
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		for i, value := range v.Kinds[kind].Values() {
			if value != tinfo.Absent || i >= tinfo.Count(kind) {
				count++
			}
		}
	}
	return count
}

// Decode reads a compiled file.
func Decode(data []byte) (*Entry, error) {
	decoded, err := tinfo.Decode(data)
	e := New(string(decoded.Names))
	for _, c := range decoded.Capabilities(data) {
		e.Capabilities = append(e.Capabilities, Capability(c))
	}
	return e, err
}

// Compile returns a compiled file. It keeps just one name if they are too long together.
func (e *Entry) Compile() ([]byte, error) {
	all := make([]tinfo.Capability, len(e.Capabilities))
	for i, c := range e.Capabilities {
		all[i] = tinfo.Capability(c)
	}
	data, err := tinfo.Encode(e.NamesField(), all)
	if err == tinfo.ErrNamesTooLong {
		data, err = tinfo.Encode(e.Name, all)
	}
	if err != nil {
		return nil, fmt.Errorf("terminal %.64q as terminfo: %w", e.Name, err)
	}
	return data, nil
}
