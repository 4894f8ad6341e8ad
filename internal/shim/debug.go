//go:build cgo

package shim

import (
	"libtermcap/internal/core/put"
	"libtermcap/internal/core/search"
	"libtermcap/internal/core/sys"
)

// line builds the output of TERMCAP_DEBUG, so that each line takes one write.
type line struct {
	terminal string
	length   int
	text     [16 << 10]byte
}

var debugLine line

func printAttempt(a search.Attempt) {
	l := &debugLine
	l.length = 0
	l.add("termcap: ", l.terminal, ": ", string(a.Source), ": ")
	l.addPosition(a.Location, a.Line)
	if a.Field.Line > 0 {
		if a.Field.Depth > 0 {
			l.addPosition(a.Field.Location, a.Field.Line)
		}
		l.add("tc=", a.Field.Parent, ": ")
	}
	if a.Err != nil {
		l.add(a.Err.Error())
	} else {
		l.add("found")
	}
	l.text[l.length] = '\n'
	sys.WriteStderr(l.text[:l.length+1])
}

func (l *line) addPosition(file string, number int) {
	l.add(file, ":")
	if number > 0 && l.length < len(l.text)-len("2147483647\n") {
		l.length = put.Decimal(l.text[:], l.length, int32(number), 1)
		l.add(":")
	}
	l.add(" ")
}

func (l *line) add(parts ...string) {
	const longestPart = 4096
	for _, part := range parts {
		l.length = put.Printable(l.text[:len(l.text)-1], l.length, part[:min(len(part), longestPart)])
	}
}
