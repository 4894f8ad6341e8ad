//go:build !static

package handover

// The C here is seldom run, or waits on the loader, so it is compiled for size.

/*
#cgo CPPFLAGS: -D_GNU_SOURCE -I${SRCDIR}/../../include -I${SRCDIR}/../shim
#cgo CFLAGS: -Os
#cgo direct CPPFLAGS: -DBRIDGE_DIRECT -I${SRCDIR}/../../internal/bridge
*/
import "C"
import (
	"unsafe"

	"libtermcap/internal/shim"
)

func text(s *C.char) string { return shim.Text(unsafe.Pointer(s)) }
