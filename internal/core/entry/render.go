package entry

import (
	"strings"
	"unicode/utf8"

	"libtermcap/internal/core/put"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// Field is a capability that is to be written as termcap text.
type Field struct {
	Kind   tinfo.Kind
	ID     ID
	Number int32
	Text   []byte
}

// Render writes the field and a colon to dst, and returns the length. If dst is too short, the
// error is [tcparse.ErrTooLarge].
func (f *Field) Render(dst []byte) (int, error) {
	n := put.Byte(dst, 0, byte(f.ID))
	n = put.Byte(dst, n, byte(f.ID>>8))
	switch f.Kind {
	case tinfo.Number:
		n = put.Byte(dst, n, '#')
		n = put.Decimal(dst, n, f.Number, 1)
	case tinfo.String:
		n = put.Byte(dst, n, '=')
		length, err := tcparse.Escape(dst[min(n, len(dst)):], f.Text)
		if err != nil {
			return 0, tcparse.ErrTooLarge
		}
		n += length
	}
	n = put.Byte(dst, n, ':')
	if n > len(dst) {
		return 0, tcparse.ErrTooLarge
	}
	return n, nil
}

// Render writes each capability that termcap text can hold to dst, and returns the length. Strings
// keep their notation. If dst is too short, the error is [tcparse.ErrTooLarge].
func (e *Entry) Render(dst []byte) (int, error) {
	n := 0
	for kind, id := range e.All {
		if !id.Writable(kind) {
			continue
		}
		field := Field{Kind: kind, ID: id, Number: e.Number(id), Text: e.String(id)}
		length, err := field.Render(dst[n:])
		if err != nil {
			return 0, err
		}
		n += length
	}
	return n, nil
}

// IsPrintable reports whether the id is two printable characters of ASCII, or one of Unicode.
func (id ID) IsPrintable() bool {
	first, second := byte(id), byte(id>>8)
	if first < utf8.RuneSelf {
		return ' ' <= min(first, second) && max(first, second) <= '~'
	}
	const lastControl = 0xa0
	r, size := utf8.DecodeRune([]byte{first, second})
	return size == 2 && r > lastControl
}

// Writable reports whether termcap text can hold the id. A user-defined terminfo name may have any
// characters.
func (id ID) Writable(kind tinfo.Kind) bool {
	const reserved = ":\\^\n"
	first, second := byte(id), byte(id>>8)
	return first != '.' && strings.IndexByte(reserved, first) < 0 &&
		strings.IndexByte(reserved, second) < 0 &&
		(kind != tinfo.String || id != idOf("tc"))
}
