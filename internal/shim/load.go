package shim

// #include "shim.h"
import "C"

import (
	"cmp"
	"unsafe"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/padding"
	"libtermcap/internal/core/search"
	"libtermcap/internal/core/tty"
)

// The exports in this file are the steps of tgetent, which lets only one thread run them at a time.

var (
	searcher  search.Searcher
	foundText []byte   // what core_search found, if that is a text entry
	foundLine tty.Line // the line of the current entry
)

// core_recover discards whatever a tgetent that never finished has left behind.
//
//export core_recover
func core_recover() {
	searcher.Recover()
	spare().Recover()
}

// core_search fills the spare entry, which no lookup reads.
//
//export core_search
func core_search(name *C.const_char, length C.size_t, env *C.struct_environment, finding *C.struct_finding) {
	*finding = C.struct_finding{result: C.NO_DATABASE, uses_terminfo: true, names_sources: env.sources.length > 0}
	setTraceFile(spanText(env.trace))
	wanted := goString(name, length)
	if name == nil {
		wanted = spanText(env.term)
	}
	if name == nil && wanted == "" {
		return
	}
	configure(env, wanted)

	spare().SkipsView = bool(env.skips_view)
	found, err := searcher.Load(spare(), wanted)
	foundText = found.Text
	finding.uses_terminfo = C.bool(searcher.UsesTerminfo())
	switch err {
	case nil:
		finding.result, finding.is_text = C.FOUND, C.bool(spare().IsText)
		finding.yields_to_terminfo = C.bool(found.Source == search.FromBuiltin && searcher.PrefersTerminfo())
	case search.ErrNotFound:
		finding.result = C.NO_ENTRY
		finding.yields_to_terminfo = finding.uses_terminfo
	case search.ErrNoDatabase:
		finding.yields_to_terminfo = finding.uses_terminfo
	case search.ErrGeneric:
		finding.result = C.NO_ENTRY
	}
}

// core_note_answer adds to the output of TERMCAP_DEBUG what ncurses said.
//
//export core_note_answer
func core_note_answer(isFound C.bool) {
	if searcher.Trace == nil {
		return
	}
	attempt := search.Attempt{Source: search.FromTerminfo, Location: "the process's terminfo library"}
	if !isFound {
		attempt.Err = search.ErrNoEntry
	}
	printAttempt(attempt)
}

//export core_publish
func core_publish() {
	line := tty.Find()
	searcher.SetSize(spare(), line)
	Publish(line)
}

// Found returns the entry that core_search has found, and the searcher.
func Found() (*entry.Entry, *search.Searcher) { return spare(), &searcher }

// Publish makes that entry current, for a terminal on some line.
func Publish(line tty.Line) {
	foundLine = line
	publish(spare())
}

//export core_export
func core_export(bp *C.char, env *C.struct_environment) {
	e := entryOf(generation.Load())
	if e.IsText {
		entry.CopyFields(goBytes(bp, C.tgetent_bufsize), foundText)
	}
	C.PC = C.char(cmp.Or(e.Get("pc"), "\x00")[0])
	C.UP, C.BC = motion(e, "up"), motion(e, "bc")
	// Classic programs may set ospeed first, and their libraries never touched it.
	if foundLine.Present || !e.IsText {
		setSpeed(foundLine.Speed, bool(env.speeds_are_rates))
	}
}

// setSpeed leaves ospeed alone if it stands for the line's rate already. The program may have stored the rate in
// either form, and compares ospeed with constants of that same form.
func setSpeed(code uint32, speedsAreRates bool) {
	switch {
	case ospeed() == code || padding.Baud(ospeed()) == padding.Baud(code):
	case speedsAreRates:
		C.ospeed = C.speed_code(padding.Baud(code))
	default:
		C.ospeed = C.speed_code(code)
	}
}

func configure(env *C.struct_environment, name string) {
	searcher.Env = search.Environment{Lines: spanText(env.lines), Columns: spanText(env.columns)}
	searcher.Trace = nil
	// GNU screen asks whether screen.$TERM exists, and if so exports that name to programs that do not know it.
	searcher.NoScreenSubstitute = !SameText(name, spanText(env.term))
	if env.is_secure {
		return
	}
	searcher.Env.Paths = search.Paths{
		Sources:      spanText(env.sources),
		Termcap:      spanText(env.termcap),
		Termpath:     spanText(env.termpath),
		Terminfo:     spanText(env.terminfo),
		TerminfoDirs: spanText(env.terminfo_dirs),
		Home:         spanText(env.home),
	}
	if debug := spanText(env.debug); debug != "" && debug != "0" {
		searcher.Trace, debugLine.terminal = printAttempt, name
	}
}

func spanText(s C.struct_span) string { return goString(s.start, s.length) }

// motion returns the value for UP or BC.
func motion(e *entry.Entry, code string) *C.char {
	start, whole := e.CString(e.Locate(entry.MakeID(code[0], code[1]))), e.Get(code)
	return (*C.char)(unsafe.Add(unsafe.Pointer(start), len(whole)-len(expand.Motion(whole, e.IsText))))
}
