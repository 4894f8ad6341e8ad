package shim

// #include "shim.h"
import "C"

import (
	"cmp"
	"errors"
	"unsafe"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/padding"
	"libtermcap/internal/core/search"
	"libtermcap/internal/core/tty"
	"libtermcap/internal/core/wordwise"
)

// This file has the steps of loading an entry, which only one thread runs at a time.

var (
	// Searcher holds the settings and the memory of every search.
	Searcher search.Searcher

	loading *entry.Entry // what the last search was given to fill
)

// core_recover discards whatever a search that never finished has left behind.
//
//export core_recover
func core_recover() {
	Searcher.Recover()
	if loading != nil {
		loading.Recover()
	}
}

// Request is C's struct request.
type Request C.struct_request

// Name returns the name that is wanted, and reports whether there is one.
func (r *Request) Name() (name string, exists bool) {
	if r.name != nil {
		return cText(r.name), true
	}
	return spanText(r.term), r.term.length > 0
}

// Search fills an entry.
func (r *Request) Search(dst *entry.Entry) (*search.Attempt, error) {
	setTraceFile(spanText(r.trace))
	name, exists := r.Name()
	r.configure(name)
	loading = dst
	found, err := Searcher.LoadOrFallBack(dst, name, exists)
	if found.IsFallback && r.trace.length > 0 {
		traceFallback(Searcher.Env.Fallback)
	}
	return found, err
}

// Status returns what tgetent does after a search.
func Status(err error) int {
	switch err {
	case nil:
		return C.FOUND
	case search.ErrNotFound, search.ErrGeneric:
		return C.NO_ENTRY
	}
	return C.NO_DATABASE
}

// core_note_answer adds to the output of TERMCAP_DEBUG what ncurses said.
//
//export core_note_answer
func core_note_answer(isFound C.bool) {
	if Searcher.Trace == nil {
		return
	}
	attempt := search.Attempt{Source: search.FromTerminfo, Location: "the process's terminfo library"}
	if !isFound {
		attempt.Err = search.ErrNoEntry
	}
	printAttempt(attempt)
}

// Buffer returns as much of tgetent's buffer as may be written.
func (r *Request) Buffer() []byte { return goBytes(r.buffer, C.tgetent_bufsize) }

// SetVariables fills tgetent's buffer and sets PC, UP, BC and ospeed. text is what the search
// found, and lasting returns the address of one of the entry's strings in memory that outlasts the
// search.
func (r *Request) SetVariables(
	e *entry.Entry, text []byte, line tty.Line, lasting func(entry.ID) *byte,
) {
	if e.IsText {
		entry.CopyFields(r.Buffer(), text)
	}
	motion := func(code string) *C.char {
		whole := e.Get(code)
		delay := len(whole) - len(expand.Motion(whole, e.IsText))
		return (*C.char)(unsafe.Add(unsafe.Pointer(lasting(entry.MakeID(code[0], code[1]))), delay))
	}
	C.PC = C.char(cmp.Or(e.Get("pc"), "\x00")[0])
	C.UP, C.BC = motion("up"), motion("bc")
	// Classic programs may set ospeed first, and their libraries never touched it.
	if line.Present || !e.IsText {
		r.setSpeed(line.Speed)
	}
}

// Speed returns what ospeed holds for a B… code.
func (r *Request) Speed(code uint32) uint32 {
	if r.speeds_are_rates {
		return uint32(padding.Baud(code))
	}
	return code
}

// setSpeed leaves ospeed alone if it stands for the line's rate already. The program may have
// stored the rate in either form, and compares ospeed with constants of that same form.
func (r *Request) setSpeed(code uint32) {
	if ospeed() != code && padding.Baud(ospeed()) != padding.Baud(code) {
		C.ospeed = C.speed_code(r.Speed(code))
	}
}

var errIsOld = errors.New("it gets the rules of the library that it was built on")

func (r *Request) configure(name string) {
	Searcher.Env = search.Environment{Term: spanText(r.term), Lines: spanText(r.lines),
		Columns: spanText(r.columns)}
	Searcher.Trace = nil
	// GNU screen asks whether screen.$TERM exists, and if so exports that name to programs that do
	// not know it.
	Searcher.NoScreenSubstitute = !wordwise.SameText(name, spanText(r.term))
	if r.is_secure {
		return
	}
	Searcher.Env.Paths = search.Paths{
		Sources:      spanText(r.sources),
		Termcap:      spanText(r.termcap),
		Termpath:     spanText(r.termpath),
		Terminfo:     spanText(r.terminfo),
		TerminfoDirs: spanText(r.terminfo_dirs),
		Home:         spanText(r.home),
		Fallback:     spanText(r.fallback),
	}
	if debug := spanText(r.debug); debug != "" && debug != "0" {
		Searcher.Trace, debugLine.terminal = printAttempt, name
		if r.built_on != C.NO_ANCESTOR {
			printAttempt(search.Attempt{Source: "program", Location: "old binary", Err: errIsOld})
		}
	}
}

func spanText(s C.struct_span) string { return goString(s.start, s.length) }
