package sys

import (
	"bytes"
	"strings"
	"unsafe"

	"golang.org/x/sys/unix"

	"libtermcap/internal/core/put"
)

// IsOnlyThread reports whether the process is known to have no other thread.
func IsOnlyThread() bool {
	const tasks = "/proc/self/task\x00"
	fd, errno := openName(unsafe.StringData(tasks), unix.O_RDONLY|unix.O_DIRECTORY|unix.O_CLOEXEC|largeFile)
	if errno != 0 {
		return false
	}
	var stat unix.Stat_t
	errno = fstat(fd, &stat)
	closeFile(fd)
	return errno == 0 && stat.Nlink == 3 // The directory has two links of its own, and one for each thread.
}

// StackPointer returns the stack pointer of one of this process's threads. It is 0 unless the
// thread waits in the kernel.
func StackPointer(thread int32) (pointer uintptr) {
	var text [192]byte
	n := put.Text(text[:], 0, "/proc/self/task/")
	n = put.Decimal(text[:], n, thread, 1)
	put.Text(text[:], n, "/syscall\x00")
	n = readProc(&text[0], text[:], 0)

	// The line ends with the stack pointer and the program counter, both in hexadecimal. See
	// proc_pid_syscall(5).
	line := text[:max(bytes.LastIndexByte(text[:n], ' '), 0)]
	for _, digit := range line[bytes.LastIndexByte(line, 'x')+1:] {
		pointer = pointer<<4 | uintptr(strings.IndexByte("0123456789abcdef", digit))
	}
	return pointer
}

// Peek copies words of this process's memory, and reports false where reading them directly would
// crash.
func Peek(dst []uintptr, address uintptr) bool {
	room := unsafe.Slice((*byte)(unsafe.Pointer(&dst[0])), len(dst)*int(unsafe.Sizeof(address)))
	return readProc(unsafe.StringData("/proc/self/mem\x00"), room, int64(address)) == len(room)
}

// readProc returns how many bytes it has read, which is 0 after any failure.
func readProc(name *byte, dst []byte, offset int64) int {
	fd, errno := openName(name, unix.O_RDONLY|unix.O_CLOEXEC|largeFile)
	if errno != 0 {
		return 0
	}
	file := File{fd: fd}
	n, _ := file.read(dst, offset)
	file.Close()
	return n
}
