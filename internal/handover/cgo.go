//go:build !static

package handover

/*
#cgo CPPFLAGS: -D_GNU_SOURCE -I${SRCDIR}/../../include -I${SRCDIR}/../shim
#cgo direct CPPFLAGS: -DBRIDGE_DIRECT -I${SRCDIR}/../../internal/bridge
*/
import "C"
import (
	"unsafe"

	"libtermcap/internal/shim"
)

func text(s *C.char) string { return shim.Text(unsafe.Pointer(s)) }
