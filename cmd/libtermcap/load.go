package main

// #include "entry.h"
import "C"

import (
	"unsafe"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/search"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/core/tty"
	"libtermcap/internal/shim"
)

// The exports in this file are the steps of tgetent, which lets only one thread run them at a time.

var (
	foundText []byte   // what core_search found, if that is a text entry
	foundLine tty.Line // the line of the current entry
)

// core_search fills the spare entry, which no lookup reads.
//
//export core_search
func core_search(request *C.struct_request, finding *C.struct_finding) {
	isOld := request.built_on != C.NO_ANCESTOR
	if isOld {
		shim.Searcher.OnCompiledParent = translate.MakeClassic
	}
	found, err := (*shim.Request)(unsafe.Pointer(request)).Search(spare())
	if err == nil && isOld && !spare().IsText {
		translate.MakeClassic(spare())
	}
	foundText = found.Text
	*finding = C.struct_finding{
		result:        C.int(shim.Status(err)),
		uses_terminfo: C.bool(err == search.ErrNoName || shim.Searcher.UsesTerminfo()),
	}
	switch err {
	case nil:
		finding.is_text = C.bool(spare().IsText)
		isBuiltin := found.Source == search.FromBuiltin && shim.Searcher.PrefersTerminfo()
		finding.yields_to_terminfo = C.bool(isBuiltin ||
			found.IsFallback && shim.Searcher.UsesTerminfo())
	case search.ErrNotFound, search.ErrNoDatabase:
		finding.yields_to_terminfo = finding.uses_terminfo
	}
}

// core_publish makes that entry current.
//
//export core_publish
func core_publish() {
	foundLine = tty.Find()
	shim.Searcher.FitTo(spare(), foundLine)
	publish(spare())
}

//export core_set_variables
func core_set_variables(request *C.struct_request) {
	e, r := entryOf(generation.Load()), (*shim.Request)(unsafe.Pointer(request))
	switch {
	case request.built_on == C.NO_ANCESTOR:
		r.SetVariables(e, foundText, foundLine, e.CString)
	case foundText != nil: // For an old binary, no variable is set and only the buffer is filled.
		entry.CopyFields(r.Buffer(), foundText)
	default:
		translate.FillBuffer(r.Buffer(), e)
	}
}
