//go:build unix

package tty

import "golang.org/x/sys/unix"

// Modes is a terminal's settings, as termios(3) describes them.
type Modes struct{ unix.Termios }

// At describes the terminal that a file descriptor is open on.
func At(fd uintptr) Line {
	var modes Modes
	if modes.Get(fd) != 0 {
		return Line{}
	}
	window := windowAt(fd)
	return Line{true, modes.speed(fd), int32(window.Row), int32(window.Col), modes.Cc[unix.VERASE],
		modes.Oflag&expandTabs != 0}
}

// Echoes reports whether what is typed is shown.
func (m *Modes) Echoes() bool { return m.Lflag&unix.ECHO != 0 }

// TranslatesNewlines reports whether Return gives a newline, and a newline returns the carriage.
func (m *Modes) TranslatesNewlines() bool {
	const output = unix.OPOST | unix.ONLCR
	return m.Iflag&unix.ICRNL != 0 && m.Oflag&output == output
}

// MakeQuiet has the line hand over each byte at once without showing it, for reading replies.
func (m *Modes) MakeQuiet() {
	m.Lflag &^= unix.ICANON | unix.ECHO | unix.IEXTEN
	m.Lflag |= unix.NOFLSH // Otherwise Ctrl-C could discard a reply.
	m.Cc[unix.VMIN], m.Cc[unix.VTIME] = 1, 0
	m.Cc[unix.VSUSP] = disabledKey // A stopped program would leave its replies to the shell.
}
