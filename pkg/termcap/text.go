package termcap

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"libtermcap/internal/convert"
	"libtermcap/internal/entry"
	"libtermcap/pkg/tcparse"
)

// MarshalText returns the entry as one line of termcap text, which gives the same answers when it is read back.
// Strings keep their notation, so only this library can expand those of a terminfo entry. An id that is not printable
// is left out.
func (e *Entry) MarshalText() ([]byte, error) {
	text, _, err := e.marshal(func(_, value string) (string, bool) { return value, true })
	return text, err
}

// MarshalClassic is [Entry.MarshalText] in termcap's own notation, for other readers. It also returns the ids and
// extended names that are left out because they cannot be said in it. The text may be longer than the 1,023 bytes that
// the oldest readers take.
func (e *Entry) MarshalClassic() (text []byte, leftOut []string, err error) {
	text, leftOut, err = e.marshal(func(id, value string) (string, bool) { return convert.ToClassic(id, value, e.isText) })
	for _, c := range e.terminfo() {
		if c.Extended && len(c.Name) != 2 {
			leftOut = append(leftOut, c.Name)
		}
	}
	return text, leftOut, err
}

func (e *Entry) marshal(say func(id, value string) (string, bool)) (text []byte, leftOut []string, err error) {
	text = []byte(strings.Map(func(r rune) rune {
		if r == ':' || r == '\\' || !unicode.IsPrint(r) {
			return ' '
		}
		return r
	}, e.header()) + ":")
	for _, k := range e.order {
		field, ok := k.id, k.isWritable()
		switch value := e.values[k].(type) {
		case int:
			field = fmt.Sprint(k.id, "#", value)
		case string:
			value, sayable := say(k.id, value)
			escaped := make([]byte, 4*len(value))
			n, _ := tcparse.Escape(escaped, []byte(value)) // there is room for the worst case
			field, ok = k.id+"="+string(escaped[:n]), ok && sayable
		}
		if ok {
			text = append(text, field+":"...)
		} else {
			leftOut = append(leftOut, k.id)
		}
	}
	if len(text) > tcparse.MaxEntry {
		return nil, nil, fmt.Errorf("terminal %.64q as termcap text: %w", e.name, tcparse.ErrTooLarge)
	}
	return text, leftOut, nil
}

func (k key) isWritable() bool {
	isPrintable := utf8.ValidString(k.id) && !strings.ContainsFunc(k.id, func(r rune) bool { return !unicode.IsPrint(r) })
	return isPrintable && entry.MakeID(k.id[0], k.id[1]).Writable(k.kind)
}
