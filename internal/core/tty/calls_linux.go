package tty

import (
	"syscall"
	"unsafe"

	"golang.org/x/sys/unix"
)

const disabledKey, expandTabs = 0, unix.TAB3

// Get reads the modes. An Errno is not made an error here, since that would allocate.
func (m *Modes) Get(fd uintptr) unix.Errno { return ioctl(fd, unix.TCGETS, unsafe.Pointer(m)) }

// Set applies the modes at once.
func (m *Modes) Set(fd uintptr) unix.Errno { return ioctl(fd, unix.TCSETS, unsafe.Pointer(m)) }

// SetAfterOutput applies the modes once all that has been written is out.
func (m *Modes) SetAfterOutput(fd uintptr) unix.Errno {
	return ioctl(fd, unix.TCSETSW, unsafe.Pointer(m))
}

// DiscardInput drops what has been typed and not yet read.
func DiscardInput(fd uintptr) unix.Errno {
	_, _, errno := syscall.RawSyscall(unix.SYS_IOCTL, fd, unix.TCFLSH, unix.TCIFLUSH)
	return errno
}

// IsInBackground reports whether the terminal is this process's, and another job has it now.
func IsInBackground(fd uintptr) bool {
	var foreground int32
	own, _, _ := syscall.RawSyscall(unix.SYS_GETPGID, 0, 0, 0)
	return ioctl(fd, unix.TIOCGPGRP, unsafe.Pointer(&foreground)) == 0 && foreground != int32(own)
}

func windowAt(fd uintptr) (window unix.Winsize) {
	ioctl(fd, unix.TIOCGWINSZ, unsafe.Pointer(&window))
	return window
}

func (m *Modes) speed(fd uintptr) uint32 {
	if code := m.Cflag & unix.CBAUD; code != unix.BOTHER {
		return code
	}
	// The rate has no code, and only the longer form of the modes holds it.
	ioctl(fd, getModesWithRates, unsafe.Pointer(m))
	return m.Ospeed
}

func ioctl(fd, request uintptr, argument unsafe.Pointer) unix.Errno {
	for {
		_, _, errno := syscall.RawSyscall(unix.SYS_IOCTL, fd, request, uintptr(argument))
		if errno != unix.EINTR {
			return errno
		}
	}
}
