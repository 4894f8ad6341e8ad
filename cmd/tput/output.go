//go:build cgo

package main

import (
	"golang.org/x/sys/unix"

	"libtermcap/internal/core/padding"
	"libtermcap/internal/core/sys"
	"libtermcap/internal/core/tty"
)

// output gathers what is sent, so that most runs make one write. It keeps the first error.
type output struct {
	descriptor uintptr
	errno      unix.Errno
	total      int
	style      padding.Style
	baud       int32
	pad        byte

	held   int
	buffer [2048]byte
}

var out output

func (o *output) connect(line tty.Line, pad byte, lacksPadChar bool) {
	o.style, o.baud, o.pad = padding.StyleFor(false, lacksPadChar), padding.Baud(line.Speed), pad
}

func (o *output) addByte(c byte, count int) {
	for range count {
		if o.held == len(o.buffer) {
			o.flush()
		}
		o.buffer[o.held] = c
		o.held++
		o.total++
	}
}

func (o *output) add(parts ...string) {
	for _, part := range parts {
		for i := range len(part) {
			o.addByte(part[i], 1)
		}
	}
}

func (o *output) flush() unix.Errno {
	if o.errno == 0 {
		o.errno = sys.Write(o.descriptor, o.buffer[:o.held])
	}
	o.held = 0
	return o.errno
}

// send writes a string as tputs does.
func (o *output) send(text string, lines int32) {
	o.sendWith(text, padding.Settings{Style: o.style, Lines: lines, Baud: o.baud})
}

// sendAsPutp keeps only the delays that are mandatory.
func (o *output) sendAsPutp(text string) {
	o.sendWith(text, padding.Settings{Style: o.style | padding.OnlyMandatory, Lines: 1, Baud: o.baud})
}

func (o *output) sendWith(text string, settings padding.Settings) {
	var cursor padding.Cursor
	for step := (padding.Step{}); !step.Last; {
		step = cursor.Next(text, settings)
		o.add(text[step.From:step.To])
		o.addByte(o.pad, step.Pads)
		if step.Milliseconds > 0 {
			o.flush()
			sys.Sleep(step.Milliseconds)
		}
	}
}
