//go:build darwin || freebsd || netbsd || openbsd

package sys

import "golang.org/x/sys/unix"

const largeFile = 0

// TerminalAt describes the terminal that a file descriptor is open on.
func TerminalAt(fd uintptr) Terminal {
	modes, err := unix.IoctlGetTermios(int(fd), unix.TIOCGETA)
	if err != nil {
		return Terminal{}
	}
	t := Terminal{Present: true, Speed: uint32(modes.Ospeed), Erase: modes.Cc[unix.VERASE]}
	if window, err := unix.IoctlGetWinsize(int(fd), unix.TIOCGWINSZ); err == nil {
		t.Rows, t.Columns = int32(window.Row), int32(window.Col)
	}
	return t
}
