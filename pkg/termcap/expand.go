package termcap

// Expand fills in a format's parameters, as the C function tparm does. They come in the format's
// own order, which for "cm" is the row and then the column. Each is an integer of any type, a bool
// (which counts as 1 or 0), or a string where the format wants one. Missing parameters are zero.
// The variables %PA to %PZ start at zero in every call.
func (e *Entry) Expand(format string, params ...any) (string, error) {
	return e.entry.Expand(format, params...)
}

// Goto fills in a cursor address, as the C function tgoto does: the column comes first, and a
// classic format avoids sending the bytes that a terminal driver may swallow. Both numbers must fit
// in 32 bits.
func (e *Entry) Goto(format string, column, row int) (string, error) {
	return e.entry.Goto(format, column, row)
}
