// Runtime: no export reaches this file, so it may allocate.

package tinfo

import (
	"errors"
	"strings"

	"libtermcap/internal/core/wordwise"
	"libtermcap/internal/encode"
)

// Errors from [Encode], besides [ErrTooLarge].
var (
	ErrNamesTooLong  = errors.New("names are longer than 511 bytes")
	ErrBadCapability = errors.New("capability has an unknown standard name, a NUL or a negative number")
)

// Capability is a capability that an entry has, with its value. A flag needs no value.
type Capability struct {
	Kind     Kind
	Name     string // terminfo's
	Extended bool   // it is user-defined, whatever its name
	Number   int32
	Text     string
}

// Capabilities returns the capabilities that have a value, in the entry's order. data is what was
// given to [Decode].
func (e *Entry) Capabilities(data []byte) (all []Capability) {
	for _, s := range []*Section{&e.Standard, &e.Extended} {
		for kind := Flag; kind <= String; kind++ {
			for i := range s.Len(kind) {
				c, value := Capability{Kind: kind, Extended: s == &e.Extended}, s.Value(kind, i)
				if c.Extended {
					c.Name = string(s.Name(kind, i))
				} else if i < Count(kind) {
					c.Name = Name(kind, i)
				}
				if value < 0 || c.Name == "" {
					continue
				}
				if kind == Number {
					c.Number = int32(value)
				} else if kind == String {
					c.Text = string(wordwise.BeforeNUL(data[value:]))
				}
				all = append(all, c)
			}
		}
	}
	return all
}

// Encode is the reverse of [Decode]. names holds the names and the description, separated by '|'.
// The numbers have 16 bits, as old readers need, unless the entry or one of them is too large for
// that.
func Encode(names string, capabilities []Capability) ([]byte, error) {
	if len(names) > encode.MaxNames {
		return nil, ErrNamesTooLong
	}
	var e encode.Entry
	for _, c := range capabilities {
		if c.Kind < Flag || c.Kind > String || c.Number < 0 ||
			strings.Contains(names+c.Name+c.Text, "\x00") {
			return nil, ErrBadCapability
		}
		index := -1
		if !c.Extended {
			index = indexOf(c.Kind, c.Name)
		}
		if !c.Extended && index < 0 {
			return nil, ErrBadCapability
		}
		e.Put(int(c.Kind), index, encode.Slot{Name: c.Name, Value: c.Number, Text: c.Text})
	}
	data := e.Bytes(names)
	if len(data) > MaxSize {
		return nil, ErrTooLarge
	}
	return data, nil
}

func indexOf(kind Kind, name string) int {
	i := Count(kind) - 1
	for i >= 0 && Name(kind, i) != name {
		i--
	}
	return i
}
