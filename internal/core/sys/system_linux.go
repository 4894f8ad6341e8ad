package sys

import (
	"unsafe"

	"golang.org/x/sys/unix"
)

const largeFile = unix.O_LARGEFILE

// TerminalAt describes the terminal that a file descriptor is open on.
func TerminalAt(fd uintptr) Terminal {
	var modes unix.Termios
	errno := unix.EINTR
	for errno == unix.EINTR {
		errno = ioctl(fd, unix.TCGETS, unsafe.Pointer(&modes))
	}
	if errno != 0 {
		return Terminal{}
	}
	var window unix.Winsize
	ioctl(fd, unix.TIOCGWINSZ, unsafe.Pointer(&window))
	speed := modes.Cflag & unix.CBAUD
	if speed == unix.BOTHER { // The rate has no code, and only the longer form of the modes holds it.
		ioctl(fd, getModesWithRates, unsafe.Pointer(&modes))
		speed = modes.Ospeed
	}
	return Terminal{true, speed, int32(window.Row), int32(window.Col), modes.Cc[unix.VERASE]}
}

func ioctl(fd, request uintptr, result unsafe.Pointer) unix.Errno {
	_, _, errno := unix.RawSyscall(unix.SYS_IOCTL, fd, request, uintptr(result))
	return errno
}

// WriteStderr writes text to standard error, and ignores failure.
func WriteStderr(text []byte) {
	for len(text) > 0 {
		n, _, errno := unix.RawSyscall(unix.SYS_WRITE, 2, uintptr(unsafe.Pointer(&text[0])), uintptr(len(text)))
		if errno == 0 && n > 0 {
			text = text[n:]
		} else if errno != unix.EINTR {
			return
		}
	}
}
