//go:build !amd64 && !arm64 && !386

package sys

import "golang.org/x/sys/unix"

// These architectures have no direct bridge, so the runtime is there and the ordinary wrappers will do.

func fstat(fd uintptr, stat *unix.Stat_t) unix.Errno {
	errno, _ := unix.Fstat(int(fd), stat).(unix.Errno)
	return errno
}

func pread(fd uintptr, dst []byte, offset int64) (int, unix.Errno) {
	n, err := unix.Pread(int(fd), dst, offset)
	errno, _ := err.(unix.Errno)
	return n, errno
}

// Map returns zeroed memory.
func Map(size int) []byte { return make([]byte, size) }

// Unmap leaves the result of [Map] to the collector.
func Unmap([]byte) {}
