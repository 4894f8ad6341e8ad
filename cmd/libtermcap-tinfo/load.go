package main

// #include "terminal.h"
import "C"

import (
	"cmp"
	"unsafe"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/search"
	"libtermcap/internal/core/standard"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/core/tty"
	"libtermcap/internal/shim"
	"libtermcap/pkg/tinfo"
)

// This file decides what tgetent and setupterm do. It runs under the lock of a search.

var (
	loaded       entry.Entry
	storage      entry.Storage
	terminfoView translate.View
	found        source

	// holdsClassicStrings is set once tgetent has given the program a text entry. The program may
	// keep those strings, so from then on a text entry has its own dialect even if setupterm loads
	// it.
	holdsClassicStrings bool
)

// load is C's struct load.
type load C.struct_load

func (l *load) shared() *shim.Request { return (*shim.Request)(unsafe.Pointer(&l.request)) }

// core_find_terminal searches, and says how much memory the terminal needs.
//
//export core_find_terminal
func core_find_terminal(call *C.struct_load) C.bool {
	l := (*load)(call)
	loaded.Storage, loaded.SkipsView = &storage, !bool(l.is_tgetent)
	loaded.SkipsExtended = bool(C.ignores_extended)
	shim.Searcher.OnLink = func(link search.Link) bool { return terminfoView.Inherit(link) }
	attempt, err := l.shared().Search(&loaded)
	if err != nil {
		l.failToFind(err)
		return false
	}
	terminfoView.Fill(&loaded, attempt)
	found.View, found.text = &terminfoView, attempt.Text
	found.name, _ = l.shared().Name()
	if found.name == "" && attempt.IsFallback {
		found.name = shim.Searcher.Env.Fallback
	}

	// As in ncurses, tgetent keeps the current terminal if it can, since the program may hold its
	// strings.
	isKept := bool(l.is_tgetent) && found.wouldMake(current())
	if !isKept {
		l.sizes[C.TERMINAL_BLOCK] = C.size_t(found.size())
	}
	needsView := bool(l.is_tgetent) || loaded.IsText && holdsClassicStrings
	if needsView && (!isKept || current().view == nil) {
		l.sizes[C.VIEW_BLOCK] = C.size_t(viewSize(&loaded))
	}
	return true
}

// The messages are the ones that programs and people know from ncurses.
func (l *load) failToFind(err error) {
	l.status = C.int(shim.Status(err))
	switch err {
	case search.ErrNoName:
		l.say("TERM environment variable not set.\x00", false)
	case search.ErrNameTooLong:
		l.say("TERM environment must be <= 512 characters.\x00", false)
	case search.ErrNoDatabase:
		l.say("terminals database is inaccessible\x00", false)
	default:
		l.say("unknown terminal type.\x00", true)
	}
	if l.is_tgetent {
		C.PC, C.UP, C.BC = 0, nil, nil
	}
}

func (l *load) say(message string, namesTerminal bool) {
	l.message = C.uintptr_t(shim.Address(unsafe.StringData(message)))
	l.message_names_terminal = C.bool(namesTerminal)
}

func (l *load) memory(block int) unsafe.Pointer {
	return *(*unsafe.Pointer)(unsafe.Pointer(&l.allocated.addresses[block]))
}

// core_open_terminal builds what was found in the memory that was asked for, and makes it current.
//
//export core_open_terminal
func core_open_terminal(call *C.struct_load) {
	l, t := (*load)(call), current()
	for block, size := range l.sizes {
		if size > 0 && l.memory(block) == nil {
			l.status, l.to_free = C.NO_DATABASE, l.allocated
			l.say("out of memory.\x00", true)
			return
		}
	}
	isNew := l.sizes[C.TERMINAL_BLOCK] > 0
	if isNew {
		t = found.build(l.memory(C.TERMINAL_BLOCK))
	}
	if l.sizes[C.VIEW_BLOCK] > 0 {
		t.view = buildView(l.memory(C.VIEW_BLOCK), &loaded)
	}
	line := l.connect(t)
	l.status = C.FOUND
	if !l.is_tgetent {
		core_make_current((*C.TERMINAL)(unsafe.Pointer(t)))
		l.refuseIfUnusable(t)
		return
	}

	C.cur_term = (*C.TERMINAL)(unsafe.Pointer(t))
	t.showNames()
	l.shared().SetVariables(&loaded, found.text, line, func(id entry.ID) *byte {
		return t.view.cString(id)
	})
	holdsClassicStrings = holdsClassicStrings || loaded.IsText
	if isNew {
		l.to_free = closeTerminal(registerBuffer(t, shim.Address(l.request.buffer)))
	}
}

// connect gives a terminal the speed, the tabs and the size of its line.
func (l *load) connect(t *terminal) tty.Line {
	t.descriptor = uintptr(l.descriptor)
	line := tty.At(t.descriptor)
	if t.descriptor == 1 && !line.Present {
		t.descriptor = 2
		line = tty.At(t.descriptor)
	}
	t.speed = l.shared().Speed(line.Speed)
	if line.ExpandsTabs {
		t.hideString("ta")
		t.hideString("bt")
	}

	env := &shim.Searcher.Env
	C.LINES, l.lines_to_export = t.setSide("li", env.Lines, line.Rows, entry.UsualLines)
	C.COLS, l.columns_to_export = t.setSide("co", env.Columns, line.Columns, entry.UsualColumns)
	return line
}

// hideString makes a standard string absent. A text entry keeps it for the termcap calls.
func (t *terminal) hideString(id string) {
	t.strings()[standard.IndexOf(tinfo.String, id)] = 0
	if t.view != nil && !t.isText() {
		t.view.set(tinfo.String, entry.MakeID(id[0], id[1]), -1)
	}
}

// setSide sets the lines or the columns. It also returns the number to put in the variable, or 0.
func (t *terminal) setSide(id, variable string, window, usual int32) (side, toExport C.int) {
	rule := search.SizeRule{IgnoresEnv: bool(C.ignores_env), UsesWindow: bool(C.uses_tioctl)}
	i := standard.IndexOf(tinfo.Number, id)
	stored := terminfoView.Kinds[tinfo.Number].Values()[i]
	length, updates := rule.Side(variable, window, stored)
	whole := cmp.Or(length, usual)
	if rule.KeepsEntry() {
		whole = stored
	}
	t.setNumber(i, whole)

	switch packed := entry.MakeID(id[0], id[1]); {
	case t.view == nil:
	case t.isText(): // Termcap has no usual size.
		t.view.set(tinfo.Number, packed, cmp.Or(length, loaded.Number(packed)))
	default:
		t.view.set(tinfo.Number, packed, max(whole, -1))
	}
	if updates {
		return C.int(whole), C.int(length)
	}
	return C.int(whole), 0
}

// refuseIfUnusable is setupterm's last word on a terminal that it has loaded.
func (l *load) refuseIfUnusable(t *terminal) {
	hasString := func(id string) bool { return t.stringAt(standard.IndexOf(tinfo.String, id)) != 0 }
	switch isGeneric := t.has("gn"); {
	case isGeneric && entry.CanClearAndMove(hasString):
		l.say("terminal is not really generic.\x00", true)
	case isGeneric:
		core_close_terminal(C.cur_term, &l.to_free)
		l.status = C.NO_ENTRY
		l.say("I need something more specific.\x00", true)
	case t.has("hc"):
		l.say("I can't handle hardcopy terminals.\x00", true)
	}
}
