//go:build linux && (386 || arm)

package sys

import (
	"syscall"

	"golang.org/x/sys/unix"
)

const sysFstat = unix.SYS_FSTAT64

func mmap(args [6]uintptr) (uintptr, unix.Errno) {
	address, _, errno := syscall.RawSyscall6(unix.SYS_MMAP2, args[0], args[1], args[2], args[3],
		args[4], args[5])
	return address, errno
}
