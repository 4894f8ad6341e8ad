// Libtermcap-tinfo is libtermcap-tinfo.so.2, which adds the low-level terminfo calls to the termcap
// ones, in place of ncurses' libtinfo. Build it with make.
//
// The Go runtime is never started in it, so nothing that an export reaches may allocate, block or
// rely on an initialiser. docs/architecture.md gives the rules, and the link enforces them.
package main

/*
#cgo CPPFLAGS: -D_GNU_SOURCE -I${SRCDIR}/../../include -I${SRCDIR}/../../internal/shim
#cgo direct CPPFLAGS: -DBRIDGE_DIRECT -I${SRCDIR}/../../internal/bridge
#cgo static CPPFLAGS: -DSTATIC_LIBRARY
*/
import "C"

import (
	_ "libtermcap/internal/shim"
)

func main() {}
