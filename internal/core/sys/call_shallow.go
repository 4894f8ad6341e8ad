//go:build linux && (386 || amd64 || arm64 || s390x)

package sys

import "golang.org/x/sys/unix"

// call goes through one function, where RawSyscall goes through five. A processor mispredicts each return after a system
// call, so this saves a thirtieth of tgetent.
func call(number, a, b, c uintptr) uintptr {
	result, _ := unix.RawSyscallNoError(number, a, b, c)
	return result
}
