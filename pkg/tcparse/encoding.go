// Core: this file runs with no Go runtime, under the rules in docs/architecture.md.

package tcparse

import (
	"bytes"
	"io"
	"unicode/utf16"
	"unicode/utf8"
)

// decoder presents a file as UTF-8 (or any other 8-bit text) with newlines, however it was saved.
type decoder struct {
	src       io.ReaderAt
	utf16     bool
	bigEndian bool
	bareCR    bool // lines end in CR alone
	units     [16 << 10]byte
}

// sniff decides the encoding from the first bytes of the file, and returns the length of any
// byte-order mark.
func (d *decoder) sniff(start []byte) (mark int64) {
	switch {
	case hasPrefix(start, byteOrderMark):
		return int64(len(byteOrderMark))
	case hasPrefix(start, "\xff\xfe"), hasPrefix(start, "\xfe\xff"):
		d.utf16, d.bigEndian = true, start[0] == 0xfe
		return 2
	case len(start) >= 4 && (start[0] == 0) != (start[1] == 0) && (start[0] == 0) == (start[2] == 0) &&
		(start[1] == 0) == (start[3] == 0):
		d.utf16, d.bigEndian = true, start[0] == 0
	}
	return 0
}

// sniffLineEnds looks at the first decoded text, and converts it if its lines end in CR alone.
func (d *decoder) sniffLineEnds(start []byte) {
	if bytes.IndexByte(start, '\n') >= 0 {
		return
	}
	// A CR anywhere else may be a raw byte in the string of a one-line entry.
	for i := 1; i < len(start) && !d.bareCR; i++ {
		d.bareCR = start[i] == '\r' && (start[i-1] == ':' || start[i-1] == '\\' || start[0] == '#')
	}
	d.convertLineEnds(start)
}

func (d *decoder) convertLineEnds(text []byte) {
	for i := 0; d.bareCR && i < len(text); i++ {
		if text[i] == '\r' {
			text[i] = '\n'
		}
	}
}

// read fills dst, or nearly, with the text at a file offset. The error is io.EOF if the text ends
// there.
func (d *decoder) read(dst []byte, offset int64) (n int, err error) {
	if d.utf16 {
		n, err = d.readUTF16(dst, offset)
	} else {
		n, err = d.src.ReadAt(dst, offset)
	}
	d.convertLineEnds(dst[:n])
	return n, err
}

func (d *decoder) readUTF16(dst []byte, offset int64) (n int, err error) {
	for err == nil {
		var size int
		size, err = d.src.ReadAt(d.units[:min(2*len(dst), len(d.units))], offset)
		// Unless the file ends here, leave a tail that may be half of a surrogate pair for the next
		// read.
		for units := d.units[:size]; len(units) >= 4 || len(units) >= 2 && err != nil; {
			if len(dst)-n < utf8.UTFMax {
				return n, nil
			}
			r, width := d.unit(units), 2
			if len(units) >= 4 {
				if pair := utf16.DecodeRune(r, d.unit(units[2:])); pair != utf8.RuneError {
					r, width = pair, 4
				}
			}
			n += utf8.EncodeRune(dst[n:], r)
			units, offset = units[width:], offset+int64(width)
		}
	}
	return n, err
}

func (d *decoder) unit(b []byte) rune {
	if d.bigEndian {
		return rune(b[0])<<8 | rune(b[1])
	}
	return rune(b[1])<<8 | rune(b[0])
}

// storedSize returns how many bytes of the file some decoded text came from.
func (d *decoder) storedSize(text []byte) int64 {
	if !d.utf16 {
		return int64(len(text))
	}
	var size int64
	for _, c := range text {
		if c >= 0xf0 {
			size += 4
		} else if utf8.RuneStart(c) {
			size += 2
		}
	}
	return size
}

func hasPrefix(text []byte, prefix string) bool {
	return len(text) >= len(prefix) && string(text[:len(prefix)]) == prefix
}
