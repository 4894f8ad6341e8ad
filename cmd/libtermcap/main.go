// Libtermcap is the C library, libtermcap.so.2. Build it with make.
//
// The Go runtime is never started in it, so nothing that an export reaches may allocate, block or
// rely on an initialiser. docs/architecture.md gives the rules, and the link enforces them.
package main

/*
#cgo CPPFLAGS: -D_GNU_SOURCE -I${SRCDIR}/../../include -I${SRCDIR}/../../internal/shim -I${SRCDIR}/../../internal/handover
#cgo direct CPPFLAGS: -DBRIDGE_DIRECT -I${SRCDIR}/../../internal/bridge
#cgo static CPPFLAGS: -DSTATIC_LIBRARY
*/
import "C"

import (
	_ "libtermcap/internal/handover"
	_ "libtermcap/internal/shim"
)

func main() {}
