//go:build cgo

package main

import (
	"golang.org/x/sys/unix"

	"libtermcap/internal/core/parm"
	"libtermcap/internal/core/put"
	"libtermcap/internal/core/sys"
	"libtermcap/internal/core/tty"
	"libtermcap/internal/core/wordwise"
)

// This file initialises or resets the terminal, in the order that terminfo(5) gives.

// device is the terminal's line, with the modes that it is to be left in.
type device struct {
	descriptor uintptr
	modes      tty.Modes
	hasSent    bool
}

// open takes the controlling terminal if no standard stream is a terminal.
func (d *device) open() (status int) {
	descriptor, line := tty.FindOnAnyStream()
	var errno unix.Errno
	if !line.Present {
		descriptor, errno = sys.OpenTerminal()
	}
	if errno == 0 {
		d.descriptor, errno = descriptor, d.modes.Get(descriptor)
	}
	if errno != 0 {
		return failFor(errno, exitSystem+int(errno), "no terminal")
	}
	return 0
}

// initialiseLine is tput's init or reset.
func initialiseLine(isReset bool) (status int) {
	var d device
	if status := d.open(); status != 0 {
		return status
	}
	if isReset {
		d.makeSane()
	}
	return d.initialise(isReset)
}

func (d *device) makeSane() { d.modes.MakeSane(tty.IsSerial(d.descriptor)) }

func (d *device) initialise(isReset bool) (status int) {
	switch window := tty.At(d.descriptor); {
	case window.Rows == 0 && window.Columns == 0 && (options.setsSize || !options.setsKeys):
		tty.SetSize(d.descriptor, terminal.Lines, terminal.Columns)
	case window.Rows > 0 && window.Columns > 0:
		terminal.Lines, terminal.Columns = window.Rows, window.Columns
	}
	if options.setsSize && !options.setsKeys {
		return 0
	}
	erase := byte(tty.UsualErase)
	if key := text("kbs"); len(key) == 1 && has("os") {
		erase = key[0]
	}
	d.modes.MakeUsable(erase, text("nel") == "\n")

	if !options.skipsStrings {
		out.flush()
		before, raw := out.total, d.modes
		raw.StopTranslatingOutput()
		raw.Set(d.descriptor)
		sendStrings(isReset)
		out.flush()
		d.hasSent = out.total > before
	}
	if errno := d.modes.Set(d.descriptor); errno != 0 {
		return failFor(errno, exitSystem+int(errno), "setting the terminal's modes")
	}
	return 0
}

// settle gives a real terminal, on a serial line, the second that it may need.
func (d *device) settle() {
	out.add("\r")
	out.flush()
	if tty.IsSerial(d.descriptor) {
		sys.Sleep(1000)
	}
}

// sendStrings never runs iprog, since an entry may come from anyone.
func sendStrings(isReset bool) {
	choose := func(forReset, forInit string) string {
		if isReset && has(forReset) {
			return text(forReset)
		}
		return text(forInit)
	}
	out.send(choose("rs1", "is1"), 0)
	out.send(choose("rs2", "is2"), 0)
	clearMargins()
	setTabs()
	sendFile(choose("rf", "if"))
	out.send(choose("rs3", "is3"), 0)
}

func sendWithNumbers(name string, numbers ...int) {
	n, _ := parm.ExpandNumbers(scratch[:], text(name), numbers, &loaded.Variables)
	out.send(put.View(wordwise.BeforeNUL(scratch[:n])), 0)
}

func returnCarriage() {
	if has("cr") {
		out.send(text("cr"), 0)
	} else {
		out.add("\r")
	}
}

// widest bounds the blanks that are sent, whatever the entry claims.
const widest = 1 << 15

func clearMargins() {
	switch last := int(min(terminal.Columns, widest)) - 1; {
	case has("mgc"):
		out.send(text("mgc"), 0)
	case has("smglr"):
		sendWithNumbers("smglr", 0, last)
	case has("smglp") && has("smgrp"):
		sendWithNumbers("smglp", 0)
		sendWithNumbers("smgrp", last)
	case has("smgl") && has("smgr"):
		returnCarriage()
		out.send(text("smgl"), 0)
		if has("cuf") {
			sendWithNumbers("cuf", last)
		} else {
			out.addByte(' ', last)
		}
		out.send(text("smgr"), 0)
		returnCarriage()
	}
}

// setTabs leaves a terminal alone if it starts with the usual tab stops.
func setTabs() {
	const usual = 8
	width, columns := int(terminal.Find("it").Number), int(min(terminal.Columns, widest))
	if width == usual || width < 0 || !has("hts") || !has("tbc") {
		return
	}
	returnCarriage()
	out.send(text("tbc"), 0)
	if width <= 1 {
		return
	}
	for column := width; column < columns; column += width {
		out.addByte(' ', width)
		out.send(text("hts"), 0)
	}
	returnCarriage()
}

var filePath sys.Path

// sendFile passes over anything but a regular file, and sends at most 64 KiB. Real ones set tab
// stops.
func sendFile(name string) {
	var file sys.File
	filePath.Set(name)
	if name == "" || isSecure || file.Open(&filePath) != nil {
		return
	}
	if _, err := file.Measure(); err == nil {
		n, _ := file.ReadAt(scratch[:64<<10], 0)
		out.add(put.View(scratch[:n]))
	}
	file.Close()
}
