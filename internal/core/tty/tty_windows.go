package tty

// At knows of no terminal.
func At(uintptr) Line { return Line{} }
