package entry

import (
	"strings"

	"libtermcap/internal/put"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// Render writes the capabilities to dst as termcap fields, each followed by a colon, and returns the length.
// Strings keep their notation. If dst is too short, the error is [tcparse.ErrTooLarge].
func (e *Entry) Render(dst []byte) (int, error) {
	n := 0
	for kind, id := range e.All {
		if !id.Writable(kind) {
			continue
		}
		if len(dst)-n < len("id#2147483647:") {
			return 0, tcparse.ErrTooLarge
		}
		dst[n], dst[n+1] = byte(id), byte(id>>8)
		n += 2
		switch kind {
		case tinfo.Number:
			dst[n] = '#'
			n = put.Decimal(dst, n+1, e.Number(id), 1)
		case tinfo.String:
			dst[n] = '='
			length, err := tcparse.Escape(dst[n+1:len(dst)-1], e.String(id))
			if err != nil {
				return 0, tcparse.ErrTooLarge
			}
			n += 1 + length
		}
		dst[n] = ':'
		n++
	}
	return n, nil
}

// Writable reports whether termcap text can hold the id. Terminfo's user-defined names need not fit it.
func (id ID) Writable(kind tinfo.Kind) bool {
	const reserved = ":\\^\n"
	first, second := byte(id), byte(id>>8)
	return first != '.' && strings.IndexByte(reserved, first) < 0 && strings.IndexByte(reserved, second) < 0 &&
		(kind != tinfo.String || id != idOf("tc"))
}
