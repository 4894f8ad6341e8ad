package tinfo

import "errors"

// MaxParams is the number of parameters that a format can use.
const MaxParams = 9

// Errors in expanding a format.
var (
	ErrNoRoom        = errors.New("expansion does not fit its buffer")
	ErrTakesText     = errors.New("format wants a string")
	ErrMissingParams = errors.New("format wants more parameters than it is given")
)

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
	m.params, m.static = params[:min(len(params), f.count)], vars
	return m.runParsed(dst, &f)
}

// ExpandNumbers is [Parse] and [Format.Expand] for a format that takes only the numbers given, which are cut to 32
// bits. It reads most formats only once. After an error, vars are as they were.
func ExpandNumbers(dst []byte, format string, params []int, vars *Variables) (int, error) {
	return skim(dst, format, params[:min(len(params), MaxParams)], vars)
}

// finish runs the machine from where skim stopped, and again from the start if the format must be parsed.
func (p *progress) finish(dst []byte, format string, numbers []int, vars *Variables) (n int, err error) {
	var m machine
	m.progress, m.numbers, m.static = *p, numbers, vars
	before := *vars
	if n = m.run(dst, format); n != stopped && m.usedNumber {
		return n, nil
	}
	vars.restore(&before)
	parsed := Parse(format)
	switch {
	case parsed.TakesText():
		return 0, ErrTakesText
	case parsed.count > len(numbers):
		return 0, ErrMissingParams
	}
	m.progress, m.depth, m.dynamic, m.numbers = progress{}, 0, Variables{}, numbers[:parsed.count]
	if n, err = m.runParsed(dst, &parsed); err != nil {
		vars.restore(&before)
	}
	return n, err
}

// restore writes only if it must, since other threads may be reading.
func (v *Variables) restore(before *Variables) {
	if *v != *before {
		*v = *before
	}
}
