package main

// #include "core.h"
import "C"

import (
	"cmp"
	"unsafe"

	"libtermcap/internal/entry"
	"libtermcap/internal/padding"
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
	terminal := sys.FindTerminal()
	searcher.SetSize(e, terminal)
	if e.IsText {
		entry.CopyFields(goBytes(bp, C.tgetent_bufsize), searcher.Resolved)
	}
	publish(e)
	setVariables(e, terminal)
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

func setVariables(e *entry.Entry, terminal sys.Terminal) {
	C.PC, C.UP, C.BC = C.char(cmp.Or(e.Get("pc"), "\x00")[0]), motion(e, "up"), motion(e, "bc")
	// Classic programs may set ospeed first, and their libraries never touched it.
	if terminal.Present || !e.IsText {
		C.ospeed = C.speed_code(terminal.Speed)
	}
}

// motion returns a string that tgoto may append, where a leading delay would be printed as digits.
func motion(e *entry.Entry, code string) *C.char {
	text := unsafe.Pointer(e.CString(e.Locate(entry.MakeID(code[0], code[1]))))
	if text != nil && e.IsText {
		text = unsafe.Add(text, padding.LeadingLength(e.Get(code)))
	}
	return (*C.char)(text)
}
