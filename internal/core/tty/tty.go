// Package tty reads and sets what the kernel keeps for a terminal: its modes, its speed and the
// size of its window. It never allocates, and on Linux its system calls are raw.
package tty

// Line is what the kernel knows about a terminal. What it does not know is zero.
type Line struct {
	Present       bool
	Speed         uint32 // a B… code or, for a rate that has no code, the rate
	Rows, Columns int32
	Erase         byte // the character that erases the one before it
	ExpandsTabs   bool // The driver turns tabs into blanks, as after stty tab3.
}

// FindOnAnyStream describes the terminal on standard error, output or input, as tput looks for it.
// That finds the window in $(tput cols 2>/dev/null) too.
func FindOnAnyStream() (fd uintptr, line Line) {
	for fd = 2; ; fd-- {
		line = At(fd)
		if line.Present || fd == 0 {
			return fd, line
		}
	}
}

// Find describes the terminal on standard output, or else on standard error.
func Find() Line {
	if line := At(1); line.Present {
		return line
	}
	return At(2)
}
