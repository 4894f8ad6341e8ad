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
	if offset == 0 { // which RawSyscallNoError passes for every argument after the third
		n, errno := outcome(unix.RawSyscallNoError(unix.SYS_PREAD64, fd, uintptr(unsafe.Pointer(&dst[0])), uintptr(len(dst))))
		return int(n), errno
	}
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

// The calls on tgetent's usual path use RawSyscallNoError, which is one function deep where RawSyscall is five.
// Returns are mispredicted after a system call, so the depth shows.

func open(path *Path, flags uintptr) (uintptr, unix.Errno) {
	cwd := unix.AT_FDCWD
	return outcome(unix.RawSyscallNoError(unix.SYS_OPENAT, uintptr(cwd), uintptr(unsafe.Pointer(&path.text)), flags))
}

func access(path *Path) unix.Errno {
	cwd := unix.AT_FDCWD
	_, errno := outcome(unix.RawSyscallNoError(unix.SYS_FACCESSAT, uintptr(cwd), uintptr(unsafe.Pointer(&path.text)), unix.F_OK))
	return errno
}

func closeFile(fd uintptr) { unix.RawSyscallNoError(unix.SYS_CLOSE, fd, 0, 0) }

func ioctl(fd, request uintptr, result unsafe.Pointer) unix.Errno {
	_, errno := outcome(unix.RawSyscallNoError(unix.SYS_IOCTL, fd, request, uintptr(result)))
	return errno
}

// outcome reads what the kernel returned. On these architectures an error is a small negative number.
func outcome(result, _ uintptr) (uintptr, unix.Errno) {
	if errno := -result; errno < 4096 {
		return 0, unix.Errno(errno)
	}
	return result, 0
}
