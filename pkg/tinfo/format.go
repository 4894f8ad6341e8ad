// Core: this file runs with no Go runtime, under the rules in docs/architecture.md.

package tinfo

import "libtermcap/internal/core/parm"

// MaxParams is the number of parameters that a format can use.
const MaxParams = parm.MaxParams

// ErrNoRoom is the error for an expansion that does not fit its buffer.
var ErrNoRoom error = &parm.NoRoom

// Variables holds %PA to %PZ, which last from one expansion to the next.
type Variables = parm.Variables

// Param is a parameter. The format decides which of the fields is read; see [Format.IsText].
type Param struct {
	Number int32
	Text   string
}

// Format is a parameterised string.
type Format struct{ text string }

// Parse takes any text for a format. An expansion skips the codes that are unknown or unfinished.
func Parse(format string) Format { return Format{format} }

// Count returns how many parameters the format reads.
func (f Format) Count() int { return parm.Parse(f.text).Count() }

// IsText reports whether parameter i, counted from 0, is a string.
func (f Format) IsText(i int) bool { return parm.Parse(f.text).IsText(i) }

// Expand writes the format to dst with its % codes carried out, and returns the length. Missing
// parameters are zero. Delays ($<…>) are left in place. With nil vars, the variables start at zero
// and are forgotten.
func (f Format) Expand(dst []byte, params []Param, vars *Variables) (int, error) {
	var numbers [MaxParams]int
	var texts [MaxParams]string
	for i, param := range params[:min(len(params), MaxParams)] {
		numbers[i], texts[i] = int(param.Number), param.Text
	}
	return parm.Expand(dst, f.text, numbers[:], vars, func(i int) string { return texts[i] }, nil)
}
