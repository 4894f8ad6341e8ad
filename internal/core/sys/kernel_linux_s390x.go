package sys

import (
	"syscall"
	"unsafe"

	"golang.org/x/sys/unix"
)

const sysFstat = unix.SYS_FSTAT

// mmap has its arguments in memory here.
func mmap(args [6]uintptr) (uintptr, unix.Errno) {
	address, _, errno := syscall.RawSyscall(unix.SYS_MMAP, uintptr(unsafe.Pointer(&args)), 0, 0)
	return address, errno
}
