package sys

import (
	"unsafe"

	"golang.org/x/sys/unix"
)

// Terminal is what the kernel knows about a terminal. What it does not know is zero.
type Terminal struct {
	Present       bool
	Speed         uint32 // a B… code
	Rows, Columns int32
}

// FindTerminal describes the terminal on standard output, or else on standard error.
func FindTerminal() Terminal {
	for fd := uintptr(1); fd <= 2; fd++ {
		var modes unix.Termios
		errno := unix.EINTR
		for errno == unix.EINTR {
			errno = ioctl(fd, unix.TCGETS, unsafe.Pointer(&modes))
		}
		if errno != 0 {
			continue
		}
		var window unix.Winsize
		ioctl(fd, unix.TIOCGWINSZ, unsafe.Pointer(&window))
		speed := modes.Cflag & unix.CBAUD
		if speed == unix.BOTHER {
			speed = 0 // a rate with no code
		}
		return Terminal{true, speed, int32(window.Row), int32(window.Col)}
	}
	return Terminal{}
}
