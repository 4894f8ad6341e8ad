// Core: this file runs with no Go runtime, under the rules in docs/architecture.md.

package tcparse

import (
	"errors"

	"libtermcap/internal/core/classic"
)

// ErrBadCode is the error for a format with an unknown or unfinished % code. C's tgoto gives "OOPS"
// for it.
var ErrBadCode = errors.New("unknown or unfinished % code")

// ErrNoRoom is the error for a result longer than the buffer given for it.
var ErrNoRoom = errors.New("result does not fit its buffer")

// Expand writes format to dst with its % codes carried out, and returns the length. Missing
// parameters are zero. Besides the codes of termcap(5), it knows GNU's %m, %C, %f, %b and %a.
func Expand(dst []byte, format string, params []int32) (int, error) {
	var e classic.Expansion
	e.SetParams(params)
	n, ok := e.Run(dst, format)
	return outcome(dst, n, ok)
}

// Cursor is a place on the screen, with the strings that move one step back from it.
type Cursor struct {
	Row, Column int32
	Up          string // if empty, rows are sent as they are
	Left        string // if empty, a backspace
}

// Goto is [Expand] for a cursor address: the parameters are the row and the column, over and over.
// Since a terminal driver may swallow NUL, ^D and newline, %. and %+ go one step too far instead,
// and the step back is appended.
func Goto(dst []byte, format string, to Cursor) (int, error) {
	var e classic.Expansion
	e.SetCursor(to.Row, to.Column, to.Up != "")
	n, ok := e.Run(dst, format)
	return outcome(dst, e.StepBack(dst, n, to.Up, to.Left), ok)
}

func outcome(dst []byte, n int, ok bool) (int, error) {
	switch {
	case !ok:
		return 0, ErrBadCode
	case n > len(dst):
		return 0, ErrNoRoom
	}
	return n, nil
}
