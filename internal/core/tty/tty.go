package sys

// Terminal is what the kernel knows about a terminal. What it does not know is zero.
type Terminal struct {
	Present       bool
	Speed         uint32 // a B… code or, for a rate that has no code, the rate
	Rows, Columns int32
	Erase         byte // the character that erases the one before it
}

// FindTerminal describes the terminal on standard output, or else on standard error.
func FindTerminal() Terminal {
	if t := TerminalAt(1); t.Present {
		return t
	}
	return TerminalAt(2)
}
