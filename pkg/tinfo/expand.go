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
	var e extras
	e.static, e.params, e.textual = vars, params[:min(len(params), f.count)], f.textual
	return m.runParsed(dst, &f, &e)
}

// ExpandNumbers is [Parse] and [Format.Expand] for a format that takes only the numbers given, which are cut to 32
// bits. It reads most formats only once. After an error, vars are as they were.
func ExpandNumbers(dst []byte, format string, params []int, vars *Variables) (int, error) {
	return inCaller(func() (int, error) {
		var m machine
		m.numbers = params[:min(len(params), MaxParams)]
		i, n := m.run(dst, format, 0, 0, nil)
		if i >= len(format) && n <= len(dst) && m.usedNumber && !m.doubtful {
			return n, nil
		}
		return m.finish(dst, format, i, n, vars)
	})
}

// inCaller has the compiler inline the function that uses it, which then counts as small, and then the body, which is a
// closure called once. A call would cost a twentieth of an expansion.
func inCaller(body func() (int, error)) (int, error) { return body() }

// finish goes on with extras, and starts again if the format turns out to need parsing.
func (m *machine) finish(dst []byte, format string, i, n int, vars *Variables) (_ int, err error) {
	var e extras
	e.static = vars
	before := *vars
	if _, n = m.run(dst, format, i, n, &e); n <= len(dst) && m.usedNumber && !m.doubtful {
		return n, nil
	}
	vars.restore(&before)
	parsed := Parse(format)
	switch {
	case parsed.TakesText():
		return 0, ErrTakesText
	case parsed.count > len(m.numbers):
		return 0, ErrMissingParams
	}
	m.depth, m.increment, m.afterLayout, m.numbers, e.dynamic = 0, 0, 0, m.numbers[:parsed.count], Variables{}
	if n, err = m.runParsed(dst, &parsed, &e); err != nil {
		vars.restore(&before)
	}
	return n, err
}

func (m *machine) runParsed(dst []byte, f *Format, e *extras) (int, error) {
	m.implicit = f.implicit
	for param := f.count - 1; f.implicit && param >= 0; param-- {
		m.push(m.param(uint(param), e))
	}
	if _, n := m.run(dst, f.text, 0, 0, e); n <= len(dst) {
		return n, nil
	}
	return 0, ErrNoRoom
}

// restore writes only if it must, since other threads may be reading.
func (v *Variables) restore(before *Variables) {
	if *v != *before {
		*v = *before
	}
}
