package sys

import (
	"syscall"
	"unsafe"

	"golang.org/x/sys/unix"
)

// Write writes all of some data. If another program has made the descriptor non-blocking, it waits.
func Write(fd uintptr, data []byte) unix.Errno {
	for len(data) > 0 {
		n, errno := transfer(unix.SYS_WRITE, fd, data, unix.POLLOUT)
		if errno != 0 {
			return errno
		}
		data = data[n:]
	}
	return 0
}

// Read waits for some data, and returns 0 at the end. dst must not be empty.
func Read(fd uintptr, dst []byte) (int, unix.Errno) {
	return transfer(unix.SYS_READ, fd, dst, unix.POLLIN)
}

func transfer(call, fd uintptr, data []byte, whenReady int16) (int, unix.Errno) {
	for {
		n, _, errno := syscall.RawSyscall(call, fd, uintptr(unsafe.Pointer(&data[0])),
			uintptr(len(data)))
		if errno == unix.EAGAIN {
			awaited := unix.PollFd{Fd: int32(fd), Events: whenReady}
			syscall.RawSyscall6(unix.SYS_PPOLL, uintptr(unsafe.Pointer(&awaited)), 1, 0, 0, 0, 0)
		} else if errno != unix.EINTR {
			return int(n), errno
		}
	}
}

// Sleep pauses.
func Sleep(milliseconds int) {
	left := unix.NsecToTimespec(int64(milliseconds) * 1e6)
	for errno := unix.EINTR; errno == unix.EINTR; {
		_, _, errno = syscall.RawSyscall(unix.SYS_NANOSLEEP, uintptr(unsafe.Pointer(&left)),
			uintptr(unsafe.Pointer(&left)), 0)
	}
}

var terminalPath = [...]byte{'/', 'd', 'e', 'v', '/', 't', 't', 'y', 0}

// OpenTerminal opens the controlling terminal.
func OpenTerminal() (fd uintptr, errno unix.Errno) { return openName(&terminalPath[0], unix.O_RDWR) }
