package termcap

import (
	"fmt"
	"slices"
	"strings"

	"libtermcap/internal/convert"
	"libtermcap/pkg/tinfo"
)

// TerminfoFlag is [Entry.Flag] by terminfo's name, standard or extended, such as "am" or "RGB".
func (e *Entry) TerminfoFlag(name string) bool {
	_, ok := e.named(tinfo.Flag, name)
	return ok
}

// TerminfoNum is [Entry.Num] by terminfo's name, such as "colors".
func (e *Entry) TerminfoNum(name string) (int, bool) {
	if name == "cols" || name == "lines" { // which follow the window
		return e.Num(name[:2])
	}
	c, ok := e.named(tinfo.Number, name)
	return int(c.Number), ok
}

// TerminfoStr is [Entry.Str] by terminfo's name, such as "cup" or "Smulx". It gives the string as terminfo programs
// get it: "sgr0" is whole, and a text entry's codes and delays are converted.
func (e *Entry) TerminfoStr(name string) (string, bool) {
	c, ok := e.named(tinfo.String, name)
	return c.Text, ok
}

func (e *Entry) named(kind tinfo.Kind, name string) (tinfo.Capability, bool) {
	for _, c := range e.terminfo() {
		if c.Kind == kind && c.Name == name {
			return c, true
		}
	}
	return tinfo.Capability{}, false
}

// terminfo returns the standard capabilities first.
func (e *Entry) terminfo() []tinfo.Capability {
	if !e.isText {
		decoded, _ := tinfo.Decode(e.compiled) // as it was when it was loaded
		return decoded.Capabilities(e.compiled)
	}
	var standard, extended []tinfo.Capability
	for _, k := range e.order {
		c := tinfo.Capability{Kind: k.kind, Name: convert.TerminfoName(k.kind, e.modernID(k))}
		switch value := e.values[k].(type) {
		case int:
			c.Number = int32(value)
		case string:
			c.Text = convert.ToTerminfo(k.id, value)
		}
		if c.Name != "" {
			standard = append(standard, c)
		} else if k.isWritable() {
			c.Name, c.Extended = k.id, true
			extended = append(extended, c)
		}
	}
	return append(standard, extended...)
}

// modernID moves i2 and rs to where terminfo programs look for them, if the termcap view will move them back.
func (e *Entry) modernID(k key) string {
	has := func(id string) bool { return e.values[key{id, tinfo.String}] != nil }
	switch {
	case k == key{"i2", tinfo.String} && !has("i3"):
		return "i3"
	case k == key{"rs", tinfo.String} && !slices.ContainsFunc([]string{"r1", "r2", "r3"}, has):
		return "r2"
	}
	return k.id
}

// MarshalTerminfo returns the entry as a compiled terminfo file, with the name that it was loaded by among its names.
// A text entry's codes and delays are converted, and ids that terminfo lacks become extended capabilities.
func (e *Entry) MarshalTerminfo() ([]byte, error) {
	data, err := tinfo.Encode(e.header(), e.terminfo())
	if err == tinfo.ErrNamesTooLong {
		data, err = tinfo.Encode(e.name, e.terminfo())
	}
	if err != nil {
		return nil, fmt.Errorf("terminal %.64q as terminfo: %w", e.name, err)
	}
	return data, nil
}

func (e *Entry) header() string {
	return strings.TrimSuffix(strings.Join(e.names, "|")+"|"+e.description, "|")
}
