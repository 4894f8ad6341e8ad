package tinfo

import "errors"

// MaxParams is the number of parameters that a format can use.
const MaxParams = 9

// ErrNoRoom is the error for an expansion longer than the buffer given for it.
var ErrNoRoom = errors.New("expansion does not fit its buffer")

// Param is a parameter. The format decides which of the fields is read; see [Format.IsText].
type Param struct {
	Number int32
	Text   string
}

// Variables holds %PA to %PZ, which last from one expansion to the next.
type Variables [26]int32

// Expand writes the format to dst with its % codes carried out, and returns the length. Missing parameters are zero.
// Delays ($<…>) are left in place. vars must not be nil.
func (f Format) Expand(dst []byte, params []Param, vars *Variables) (int, error) {
	var m machine // a literal would be built beside it, doubling the frame
	m.parsed, m.params, m.static = &f, params[:min(len(params), f.count)], vars
	for i := f.count - 1; f.implicit && i >= 0; i-- {
		m.push(m.param(uint(i)))
	}
	if n := m.run(dst, f.text); n != stopped {
		return n, nil
	}
	return 0, ErrNoRoom
}

// TryExpand is [Format.Expand] in one pass, for the usual format that needs no [Parse]. Parameters are cut to 32 bits.
// It reports false, and leaves vars as they were, where the format may take a string, names a parameter that is not
// given or gets its parameters without %p, and where dst is too short.
func TryExpand(dst []byte, format string, params []int, vars *Variables) (n int, ok bool) {
	params = params[:min(len(params), MaxParams)]
	var p progress
	if p.skim(dst, format, params); p.i >= len(format) {
		return p.n, p.usedNumber
	}
	return p.finish(dst, format, params, vars)
}

func (p *progress) finish(dst []byte, format string, numbers []int, vars *Variables) (n int, ok bool) {
	var m machine
	m.progress, m.numbers, m.static = *p, numbers, vars
	before := *vars
	n = m.run(dst, format)
	if ok = n != stopped && m.usedNumber; !ok && *vars != before {
		*vars = before
	}
	return n, ok
}
