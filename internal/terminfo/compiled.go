package terminfo

import (
	"fmt"
	"strings"
	"sync"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/search"
	"libtermcap/internal/core/standard"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/encode"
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
			c := Capability{Kind: kind, State: State(min(value, 0)), Extended: i >= tinfo.Count(kind)}
			switch {
			case c.Extended:
				c.Name = textAt(column.Names()[i-tinfo.Count(kind)])
			case c.State != Absent:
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

// decoder is the core's memory for one compiled entry. It is large, so it is reused.
type decoder struct {
	entry   entry.Entry
	storage entry.Storage
	view    translate.View
}

var decoders = sync.Pool{New: func() any { return new(decoder) }}

// Decode reads a compiled file.
func Decode(data []byte) (*Entry, error) {
	d := decoders.Get().(*decoder)
	defer decoders.Put(d)
	d.entry.Storage, d.entry.SkipsView = &d.storage, true
	if err := d.entry.LoadTerminfo(copy(d.entry.Compiled(), data)); err != nil {
		return nil, err
	}
	d.view.Fill(&d.entry, new(search.Attempt))
	return FromView(&d.view), nil
}

// encoders lets the entries of a whole database share an encoder's memory.
var encoders = sync.Pool{New: func() any { return new(encode.Entry) }}

// Compile returns a compiled file. It keeps just one name if they are too long together.
func (e *Entry) Compile() ([]byte, error) {
	names := e.NamesField()
	if len(names) > encode.MaxNames {
		names = e.Name
	}
	file := encoders.Get().(*encode.Entry)
	defer encoders.Put(file)
	file.Reset()
	for _, c := range e.Capabilities {
		index := -1
		if s, isStandard := standard.Named(c.Name); isStandard && !c.Extended {
			index = s.Index
		}
		file.Put(int(c.Kind), index, encode.Slot{Name: c.Name, Value: c.Number + int32(c.State),
			Text: c.Text})
	}
	data := file.Bytes(names)

	_, err := tinfo.Decode(data)
	switch {
	case len(names) > encode.MaxNames:
		err = tinfo.ErrNamesTooLong
	case strings.Contains(names, "\x00"):
		err = tinfo.ErrBadCapability
	case err == nil:
		return data, nil
	}
	return nil, fmt.Errorf("terminal %.64q as terminfo: %w", e.Name, err)
}
