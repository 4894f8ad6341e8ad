//go:build linux && (386 || amd64 || arm || arm64 || ppc64le || riscv64 || s390x)

package sys

import (
	"syscall"
	"unsafe"

	"golang.org/x/sys/unix"
)

// These architectures have a direct bridge, so no call may enter the scheduler. Where the kernel's
// interface varies among them, a small file for each variety stands beside this one. The calls go
// straight to package syscall, which package unix would only call in turn.

func openName(name *byte, flags uintptr) (uintptr, unix.Errno) {
	cwd := unix.AT_FDCWD
	fd, _, errno := syscall.RawSyscall(unix.SYS_OPENAT, uintptr(cwd), uintptr(unsafe.Pointer(name)),
		flags)
	return fd, errno
}

func access(path *Path) unix.Errno {
	cwd := unix.AT_FDCWD
	_, _, errno := syscall.RawSyscall(unix.SYS_FACCESSAT, uintptr(cwd),
		uintptr(unsafe.Pointer(&path.text)), unix.F_OK)
	return errno
}

func closeFile(fd uintptr) { syscall.RawSyscall(unix.SYS_CLOSE, fd, 0, 0) }

func fstat(fd uintptr, stat *unix.Stat_t) unix.Errno {
	_, _, errno := syscall.RawSyscall(sysFstat, fd, uintptr(unsafe.Pointer(stat)), 0)
	return errno
}

func pread(fd uintptr, dst []byte, offset int64) (int, unix.Errno) {
	if offset == 0 { // RawSyscall passes 0 for every argument after the third, and so for the offset.
		n, _, errno := syscall.RawSyscall(unix.SYS_PREAD64, fd, uintptr(unsafe.Pointer(&dst[0])),
			uintptr(len(dst)))
		return int(n), errno
	}
	// Unlike pread64, this takes its offset in the same way on every architecture.
	vector := unix.Iovec{Base: &dst[0]}
	vector.SetLen(len(dst))
	n, _, errno := syscall.RawSyscall6(unix.SYS_PREADV, fd, uintptr(unsafe.Pointer(&vector)), 1,
		uintptr(offset), uintptr(offset>>32), 0)
	return int(n), errno
}

// Map returns zeroed memory from outside the Go heap, or nil.
func Map(size int) []byte {
	address, errno := mmap([6]uintptr{0, uintptr(size), unix.PROT_READ | unix.PROT_WRITE,
		unix.MAP_PRIVATE | unix.MAP_ANONYMOUS, ^uintptr(0), 0})
	if errno != 0 {
		return nil
	}
	return unsafe.Slice(*(**byte)(unsafe.Pointer(&address)), size)
}

// Unmap gives back the result of [Map].
func Unmap(memory []byte) {
	syscall.RawSyscall(unix.SYS_MUNMAP, uintptr(unsafe.Pointer(&memory[0])), uintptr(len(memory)), 0)
}
