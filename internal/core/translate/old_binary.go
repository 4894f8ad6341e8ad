package translate

import (
	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/padding"
	"libtermcap/internal/core/put"
	"libtermcap/pkg/tinfo"
)

// This file gives a terminfo entry the form that a binary built on an old termcap library expects.

// MakeClassic turns a terminfo entry into one that counts as text. A string that termcap's notation
// cannot say stays as it is, which this library's own tgoto and tputs still understand.
func MakeClassic(e *entry.Entry) { e.RewriteAsText(rewriteString) }

// exact is shared, so only one thread at a time may call [MakeClassic].
var exact Conversion

func rewriteString(dst []byte, packed entry.ID, value string) int {
	exact.Rows, exact.Columns = 1<<16, 1<<16
	id := put.View([]byte{byte(packed), byte(packed >> 8)})
	if IsData(id) || !mayStartWithDigit(value) {
		if n, ok := exact.ToClassic(dst, id, value); ok {
			return n
		}
		return put.Text(dst, 0, value)
	}
	// tputs would take the digits for a delay. This delay of no length ends before them.
	start := put.Text(dst, 0, "0*")
	if !HasInlineDelay(value) && start <= len(dst) {
		if n, ok := exact.ToClassic(dst[start:], id, value); ok {
			return start + n
		}
	}
	return put.Text(dst, start, value)
}

// mayStartWithDigit reports whether a string, or any expansion of it, starts as a classic delay does.
func mayStartWithDigit(value string) bool {
	for v := 0; v < denseValues && value != "" && value[0] == '%'; v++ {
		var room [longestFormat]byte
		if sent, _ := ExpandAt(room[:], value, v, v); padding.LeadingLength(sent) > 0 {
			return true
		}
	}
	return padding.LeadingLength(value) > 0
}

// FillBuffer writes to dst, with a NUL, the names of an entry from [MakeClassic] and as many of its
// fields as fit. It leaves out the strings that a program's own reader would not understand.
func FillBuffer(dst []byte, e *entry.Entry) {
	if len(dst) < len(":\x00") {
		return
	}
	room := dst[:len(dst)-1]
	n := copy(room[:len(room)-1], e.Names)
	for i, c := range room[:n] {
		if c == ':' || c == '\\' {
			room[i] = ' '
		}
	}
	n = put.Byte(room, n, ':')
	for kind, id := range e.All {
		field := entry.Field{Kind: kind, ID: id, Number: e.Number(id), Text: e.String(id)}
		value := put.View(field.Text)
		if !id.Writable(kind) ||
			kind == tinfo.String && (expand.NamesParameters(value) || HasInlineDelay(value)) {
			continue
		}
		length, _ := field.Render(room[n:])
		n += length
	}
	dst[n] = 0
}
