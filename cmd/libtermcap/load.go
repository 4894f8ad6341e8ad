package main

// #include "core.h"
import "C"

import (
	"cmp"
	"unsafe"

	"libtermcap/internal/entry"
	"libtermcap/internal/expand"
	"libtermcap/internal/search"
	"libtermcap/internal/sys"
)

// What tgetent returns.
const (
	loaded     = 1
	noEntry    = 0
	noDatabase = -1
)

var searcher search.Searcher

//export core_load
func core_load(bp *C.char, name *C.const_char, length C.size_t, env *C.struct_environment) C.int {
	wanted := goString(name, length)
	if name == nil {
		if wanted = spanText(env.term); wanted == "" {
			return fail(noDatabase)
		}
	}
	configure(env, wanted)

	e := spare()
	if err := searcher.Load(e, wanted); err == search.ErrNoDatabase || err == search.ErrNameTooLong {
		return fail(noDatabase)
	} else if err != nil {
		return fail(noEntry)
	}
	line := sys.FindTerminal()
	searcher.SetSize(e, line)
	if e.IsText {
		entry.CopyFields(goBytes(bp, C.tgetent_bufsize), searcher.Resolved)
	}
	publish(e)
	setVariables(e, line)
	return loaded
}

func fail(result C.int) C.int {
	C.PC, C.UP, C.BC = 0, nil, nil
	return result
}

func configure(env *C.struct_environment, name string) {
	searcher.Env = search.Environment{Lines: spanText(env.lines), Columns: spanText(env.columns)}
	searcher.Trace = nil
	if env.secure != 0 {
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

func setVariables(e *entry.Entry, line sys.Terminal) {
	C.PC, C.UP, C.BC = C.char(cmp.Or(e.Get("pc"), "\x00")[0]), motion(e, "up"), motion(e, "bc")
	// Classic programs may set ospeed first, and their libraries never touched it.
	if line.Present || !e.IsText {
		C.ospeed = C.speed_code(line.Speed)
	}
}

// motion returns the value for UP or BC.
func motion(e *entry.Entry, code string) *C.char {
	start, whole := e.CString(e.Locate(entry.MakeID(code[0], code[1]))), e.Get(code)
	return (*C.char)(unsafe.Add(unsafe.Pointer(start), len(whole)-len(expand.Motion(whole, e.IsText))))
}
