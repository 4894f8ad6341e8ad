// Package expand picks the notation of a format, and has package tinfo or tcparse expand it. It is the one way in to
// expansion, for C and Go alike, and never allocates.
package expand

import (
	"libtermcap/internal/padding"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// Terminal is what an expansion depends on besides its arguments.
type Terminal struct {
	IsText    bool // the entry is termcap text
	Variables *tinfo.Variables
	Motions   func() (up, left string) // for a classic cursor address; see [Motion]
}

// Motion returns a string as Goto may append it: without a leading delay, which would be printed as digits.
func Motion(text string, entryIsText bool) string {
	if entryIsText {
		return text[padding.LeadingLength(text):]
	}
	return text
}

// IsClassic tells the notation of a format. %p makes it terminfo's, and so does $< unless the entry is text.
func (t *Terminal) IsClassic(format string) bool {
	for i := 0; i < len(format)-1; i++ {
		if pair := format[i : i+2]; pair == "%p" || pair == "$<" && !t.IsText {
			return false
		}
	}
	return true
}

// Goto does the work of tgoto.
func (t *Terminal) Goto(dst []byte, format string, column, row int32) (int, error) {
	if !t.IsClassic(format) {
		return tinfo.ExpandNumbers(dst, format, []int{int(row), int(column)}, t.Variables)
	}
	// Few moves need a step back, so the strings for it are fetched only once a NUL has stood in for one.
	n, err := tcparse.Goto(dst, format, tcparse.Cursor{Row: row, Column: column, Up: "\x00", Left: "\x00"})
	if n > 0 && dst[n-1] != 0 {
		return n, err
	}
	up, left := t.Motions()
	return tcparse.Goto(dst, format, tcparse.Cursor{Row: row, Column: column, Up: up, Left: left})
}

// Param does the work of tparam.
func (t *Terminal) Param(dst []byte, format string, params []int) (int, error) {
	if t.IsClassic(format) {
		return classic(dst, format, params)
	}
	return tinfo.ExpandNumbers(dst, format, params, t.Variables)
}

// Parm does the work of tparm, which knows the classic notation only while the entry is text. After
// [tinfo.ErrTakesText], the caller can fetch the strings and use package tinfo.
func (t *Terminal) Parm(dst []byte, format string, params []int) (int, error) {
	return inCaller(func() (int, error) {
		if t.IsText && t.IsClassic(format) {
			return classic(dst, format, params)
		}
		return tinfo.ExpandNumbers(dst, format, params, t.Variables)
	})
}

// inCaller is as in package tinfo. They cannot share one, since Go does not inline a function into itself.
func inCaller(body func() (int, error)) (int, error) { return body() }

func classic(dst []byte, format string, numbers []int) (int, error) {
	var params [tinfo.MaxParams]int32
	for i, number := range numbers {
		params[i] = int32(number)
	}
	return tcparse.Expand(dst, format, params[:])
}
