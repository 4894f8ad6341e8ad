package convert

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"libtermcap/internal/convert/standard"
	"libtermcap/internal/core/entry"
	"libtermcap/pkg/tcparse"
)

// MarshalText returns the entry as one line of termcap text. Strings keep their notation.
func (e *Entry) MarshalText() ([]byte, error) {
	text, _, err := e.marshal(e.values)
	return text, err
}

// MarshalClassic is [Entry.MarshalText] in termcap's own notation. It also returns what it has left out.
func (e *Entry) MarshalClassic() (text []byte, leftOut []string, err error) {
	values := map[key]any{}
	_, isFromTerminfo := e.lineage.fromTerminfo()
	for k, value := range e.values {
		ok := true
		isSitesOwn := e.IsText && !isFromTerminfo[k.id] && standard.MayBePrivate(k.id)
		if text, isString := value.(string); isString && !isSitesOwn {
			value, ok = ToClassic(k.id, text, e.IsText)
		}
		if ok {
			values[k] = value
		}
	}
	e.keepColour(values)

	text, leftOut, err = e.marshal(values)
	for _, c := range e.terminfo().all {
		if c.Extended && len(c.Name) != 2 {
			leftOut = append(leftOut, c.Name)
		}
	}
	return text, leftOut, err
}

// marshal writes some values in the entry's order, and returns the entry's ids that it did not write.
func (e *Entry) marshal(values map[key]any) (text []byte, leftOut []string, err error) {
	text = []byte(strings.Map(blankIfUnfit, header(e.Names, e.Description)) + ":")
	room := make([]byte, tcparse.MaxEntry)
	for _, k := range e.order {
		if values[k] == nil || !k.isWritable() {
			leftOut = append(leftOut, k.id)
			continue
		}
		field := entry.Field{Kind: k.kind, ID: k.packedID()}
		switch value := values[k].(type) {
		case int:
			field.Number = int32(value)
		case string:
			field.Text = []byte(value)
		}
		var length int
		length, err = field.Render(room)
		if err != nil {
			break
		}
		text = append(text, room[:length]...)
	}
	if err != nil || len(text) > tcparse.MaxEntry {
		return nil, nil, fmt.Errorf("terminal %.64q as termcap text: %w", e.Name, tcparse.ErrTooLarge)
	}
	return text, leftOut, nil
}

// blankIfUnfit replaces a character that cannot stand among an entry's names.
func blankIfUnfit(r rune) rune {
	if r == ':' || r == '\\' || !unicode.IsPrint(r) {
		return ' '
	}
	return r
}

func (k key) isWritable() bool {
	isPrintable := utf8.ValidString(k.id) && !strings.ContainsFunc(k.id, func(r rune) bool { return !unicode.IsPrint(r) })
	return isPrintable && k.packedID().Writable(k.kind)
}
