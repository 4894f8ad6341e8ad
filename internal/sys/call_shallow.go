//go:build linux && (386 || amd64 || arm64 || s390x)

package sys

import "golang.org/x/sys/unix"

// call is one function deep where RawSyscall is five. Returns are mispredicted after a system call, so the depth shows.
func call(number, a, b, c uintptr) uintptr {
	result, _ := unix.RawSyscallNoError(number, a, b, c)
	return result
}
