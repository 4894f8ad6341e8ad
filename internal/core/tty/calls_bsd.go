//go:build darwin || freebsd || netbsd || openbsd

package tty

import "golang.org/x/sys/unix"

const disabledKey, expandTabs = 0xff, 0x4 // The second is OXTABS.

// Get reads the modes.
func (m *Modes) Get(fd uintptr) unix.Errno {
	modes, err := unix.IoctlGetTermios(int(fd), unix.TIOCGETA)
	if err == nil {
		m.Termios = *modes
	}
	return errnoOf(err)
}

// Set applies the modes at once.
func (m *Modes) Set(fd uintptr) unix.Errno {
	return errnoOf(unix.IoctlSetTermios(int(fd), unix.TIOCSETA, &m.Termios))
}

// DiscardInput drops what has been typed and not yet read.
func DiscardInput(fd uintptr) unix.Errno {
	return errnoOf(unix.IoctlSetPointerInt(int(fd), unix.TIOCFLUSH, unix.TCIFLUSH))
}

// IsInBackground reports whether the terminal is this process's, and another job has it now.
func IsInBackground(fd uintptr) bool {
	foreground, err := unix.IoctlGetInt(int(fd), unix.TIOCGPGRP)
	own, _ := unix.Getpgid(0)
	// The kernel writes 32 bits, which on a big-endian machine are the upper half of the result.
	return err == nil && foreground != own && int64(foreground) != int64(own)<<32
}

func windowAt(fd uintptr) unix.Winsize {
	if window, err := unix.IoctlGetWinsize(int(fd), unix.TIOCGWINSZ); err == nil {
		return *window
	}
	return unix.Winsize{}
}

func (m *Modes) speed(uintptr) uint32 { return uint32(m.Ospeed) }

func errnoOf(err error) unix.Errno {
	errno, _ := err.(unix.Errno)
	return errno
}
