//go:build amd64 || arm64 || 386

package sys

import (
	"unsafe"

	"golang.org/x/sys/unix"
)

func fstat(fd uintptr, stat *unix.Stat_t) unix.Errno {
	_, _, errno := unix.RawSyscall(sysFstat, fd, uintptr(unsafe.Pointer(stat)), 0)
	return errno
}

func pread(fd uintptr, dst []byte, offset int64) (int, unix.Errno) {
	// Only 386 reads the fifth argument.
	n, _, errno := unix.RawSyscall6(unix.SYS_PREAD64, fd, uintptr(unsafe.Pointer(&dst[0])), uintptr(len(dst)),
		uintptr(offset), uintptr(offset>>32), 0)
	return int(n), errno
}

// Map returns zeroed memory from outside the Go heap, or nil.
func Map(size int) []byte {
	address, _, errno := unix.RawSyscall6(sysMmap, 0, uintptr(size), unix.PROT_READ|unix.PROT_WRITE,
		unix.MAP_PRIVATE|unix.MAP_ANONYMOUS, ^uintptr(0), 0)
	if errno != 0 {
		return nil
	}
	return unsafe.Slice(*(**byte)(unsafe.Pointer(&address)), size)
}

// Unmap gives back the result of [Map].
func Unmap(memory []byte) {
	unix.RawSyscall(unix.SYS_MUNMAP, uintptr(unsafe.Pointer(&memory[0])), uintptr(len(memory)), 0)
}
