//go:build linux && !(386 || amd64 || arm64 || s390x)

package sys

import "golang.org/x/sys/unix"

// call cannot use RawSyscallNoError, which leaves later arguments unset on arm and riscv64, and loses errors on ppc64le.
func call(number, a, b, c uintptr) uintptr {
	result, _, errno := unix.RawSyscall(number, a, b, c)
	if errno != 0 {
		return -uintptr(errno)
	}
	return result
}
