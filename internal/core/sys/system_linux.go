package sys

import (
	"syscall"
	"unsafe"

	"golang.org/x/sys/unix"
)

const largeFile = unix.O_LARGEFILE

// WriteStderr writes text to standard error, and ignores failure.
func WriteStderr(text []byte) {
	for len(text) > 0 {
		n, _, errno := syscall.RawSyscall(unix.SYS_WRITE, 2, uintptr(unsafe.Pointer(&text[0])),
			uintptr(len(text)))
		if errno == 0 && n > 0 {
			text = text[n:]
		} else if errno != unix.EINTR {
			return
		}
	}
}
