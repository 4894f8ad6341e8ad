// Package expand is the one way in to expansion, for C and Go alike. It tells which notation a
// format is in, and has package parm or classic carry it out. It never allocates.
package expand

import (
	"libtermcap/internal/core/classic"
	"libtermcap/internal/core/padding"
	"libtermcap/internal/core/parm"
	"libtermcap/pkg/tcparse"
)

// Terminal is what an expansion depends on besides its arguments. The zero value will do for
// terminfo's notation.
type Terminal struct {
	IsText    bool            // The entry is termcap text.
	Variables *parm.Variables // If this is nil, %PA to %PZ last for one expansion.

	// Motions gives the strings that step back from a classic cursor address; see [Motion].
	Motions func() (up, left string)

	// MisusesText, if set, can refuse a format that wants a string where its caller will have
	// passed a number.
	MisusesText func(format string) bool
}

// Motion returns a string as Goto may append it: without a leading delay, which would be printed as
// digits.
func Motion(text string, entryIsText bool) string {
	if entryIsText {
		return text[padding.LeadingLength(text):]
	}
	return text
}

// Goto does the work of tgoto.
func (t *Terminal) Goto(dst []byte, format string, column, row int32) (int, error) {
	if t.IsText || t.IsClassic(format) {
		return t.gotoLikelyClassic(dst, format, column, row)
	}
	return parm.ExpandNumbers(dst, format, []int{int(row), int(column)}, t.Variables)
}

// gotoLikelyClassic first speculates that the format is classic, and that the terminal can move up.
// So it need not search the format for %p, which fails as an unknown code, and it fetches the
// motions only to step back. That saves a seventh of a cursor move.
func (t *Terminal) gotoLikelyClassic(dst []byte, format string, column, row int32) (int, error) {
	var e classic.Expansion
	e.SetCursor(row, column, true)
	n, knowsCodes := e.Run(dst, format)
	lacksUp := false
	if knowsCodes && e.HasSteps() {
		up, left := t.Motions()
		n = e.StepBack(dst, n, up, left)
		lacksUp = up == ""
	}
	if knowsCodes && !lacksUp && n <= len(dst) && !e.MayHideCode {
		return n, nil
	}

	// The first run cannot be trusted, so the notation is now decided by a search of the format.
	if !t.IsClassic(format) {
		return parm.ExpandNumbers(dst, format, []int{int(row), int(column)}, t.Variables)
	}
	if !knowsCodes { // A second run would stop at the same code.
		return 0, tcparse.ErrBadCode
	}
	up, left := t.Motions()
	return tcparse.Goto(dst, format, tcparse.Cursor{Row: row, Column: column, Up: up, Left: left})
}

// Param does the work of tparam.
func (t *Terminal) Param(dst []byte, format string, numbers []int) (int, error) {
	if t.IsClassic(format) {
		return expandClassic(dst, format, numbers)
	}
	return parm.ExpandNumbers(dst, format, numbers, t.Variables)
}

// Parm does the work of tparm, which knows the classic notation only while the entry is text. For
// each parameter that the format takes as a string, Parm calls text with the parameter's index, and
// ignores the number.
func (t *Terminal) Parm(dst []byte, format string, numbers []int, text func(i int) string) (int, error) {
	return forceInline(func() (int, error) {
		if t.IsText && t.IsClassic(format) {
			return expandClassic(dst, format, numbers)
		}
		return parm.Expand(dst, format, numbers, t.Variables, text, t.MisusesText)
	})
}

// forceInline gets Parm inlined, as the function of the same name in package parm explains. The two
// packages cannot share one such function, since Go does not inline a function into itself.
func forceInline(body func() (int, error)) (int, error) { return body() }

func expandClassic(dst []byte, format string, numbers []int) (int, error) {
	var params [parm.MaxParams]int32
	for i, number := range numbers {
		params[i] = int32(number)
	}
	return tcparse.Expand(dst, format, params[:])
}
