package shim

// #include "trace.h"
import "C"

import (
	"sync/atomic"
	"unsafe"

	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/parm"
	"libtermcap/internal/core/put"
	"libtermcap/internal/core/sys"
	"libtermcap/internal/core/wordwise"
	"libtermcap/pkg/tcparse"
)

// traceFile is the value of TERMCAP_TRACE, and the file that it meant when it was first seen.
type traceFile struct {
	// This is a view of storage. Its pointer also keeps these buffers out of Go's pointer-free
	// data, where they would push the entries' strings onto one more page.
	given         string
	storage, path sys.Path
}

// There are two, so that a call in another thread never sees half of a new name. The file is opened
// for each line, since a descriptor that was kept could be closed or reused by the host.
var (
	traceFiles [2]traceFile
	traceIndex atomic.Uint32
)

func setTraceFile(name string) {
	current := traceIndex.Load()
	if name != "" && !wordwise.SameText(name, traceFiles[current%2].given) {
		next := &traceFiles[(current+1)%2]
		next.storage.Set(name)
		next.given = next.storage.String()
		next.path.SetAbsolute(name)
		traceIndex.Store(current + 1)
	}
	C.is_tracing = name != ""
}

// traceLine is on the caller's stack, so it is small.
type traceLine struct {
	length int
	text   [2*longestTraced + 200]byte
}

const longestTraced = 300

//export core_trace
func core_trace(t *C.struct_trace) {
	var l traceLine
	l.add(cText(t.call))
	l.add("(")
	if bool(t.is_id) && IsID(unsafe.Pointer(t.subject)) {
		pair := (*[2]C.char)(unsafe.Pointer(t.subject))
		terminated := [3]C.char{pair[0], pair[1]}
		l.addString(&terminated[0])
	} else {
		l.addString(t.subject)
	}
	l.addParams(t)
	l.add(") = ")
	if t.is_string {
		l.addString(t.string)
	} else {
		l.addNumber(int32(t.number))
	}
	l.finish()
}

func traceFallback(name string) {
	var l traceLine
	l.add("TERMCAP_FALLBACK = ")
	l.addText(name)
	l.finish()
}

func (l *traceLine) finish() {
	l.add("\n")
	sys.Append(&traceFiles[traceIndex.Load()%2].path, l.text[:min(l.length, len(l.text))])
}

// add has many callers, so it is kept out of line for size.
//
//go:noinline
func (l *traceLine) add(text string) { l.length += copy(l.text[min(l.length, len(l.text)):], text) }

func (l *traceLine) addNumber(number int32) { l.length = put.Decimal(l.text[:], l.length, number, 1) }

func (l *traceLine) addString(start *C.char) {
	switch uintptr(unsafe.Pointer(start)) {
	case 0:
		l.add("NULL")
	case NotAString:
		l.add("-1")
	default:
		l.addText(cText(start))
	}
}

func (l *traceLine) addText(text string) {
	l.add(`"`)
	for limit := l.length + longestTraced; text != "" && l.length < limit; text = text[1:] {
		var escaped [len(`\000`)]byte
		n, _ := tcparse.Escape(escaped[:], []byte{text[0]})
		l.add(put.View(escaped[:n]))
	}
	l.add(`"`)
	if text != "" {
		l.add("...")
	}
}

// addParams shows a string parameter only as such, since a refused format may have taken a number
// for one.
func (l *traceLine) addParams(t *C.struct_trace) {
	if t.count == 0 || uintptr(unsafe.Pointer(t.subject)) == NotAString {
		return
	}
	format := cText(t.subject)
	// tgoto passes just two numbers. The other calls pass spare words too, and only a %p says how
	// many are real.
	parsed, count, isVariadic := parm.Parse(format), 2, t.count > 2
	if isVariadic && expand.NamesParameters(format) {
		count = min(parsed.Count(), int(t.count))
	}
	for i, param := range unsafe.Slice(t.params, count) {
		l.add(", ")
		if isVariadic && parsed.IsText(i) {
			l.add("text")
		} else {
			l.addNumber(int32(param))
		}
	}
}
