// Core: this file runs with no Go runtime, under the rules in docs/architecture.md.

package tinfo

import (
	"errors"
	"math/bits"
)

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

// Expand writes the format to dst with its % codes carried out, and returns the length. Missing
// parameters are zero. Delays ($<…>) are left in place. With nil vars, the variables start at zero
// and are forgotten.
func (f Format) Expand(dst []byte, params []Param, vars *Variables) (int, error) {
	if vars == nil {
		return f.expandWithOwnVariables(dst, params)
	}
	// Composite literals would be built beside these variables, which would double the stack frame.
	var m machine
	var b bindings
	b.static = vars
	b.params, b.textual = params[:min(len(params), f.count)], f.textual
	return m.runParsed(dst, &f, &b)
}

// ExpandNumbers is [Parse] and [Format.Expand] for a format that takes only the numbers given,
// which are cut to 32 bits. It reads most formats only once. After an error, vars are as they were.
// With nil vars, the variables start at zero and are forgotten.
func ExpandNumbers(dst []byte, format string, params []int, vars *Variables) (int, error) {
	return inCaller(func() (int, error) {
		var m machine
		m.numbers = params[:min(len(params), MaxParams)]
		i, n := m.run(dst, format, 0, 0, nil)
		if i >= len(format) && n <= len(dst) && m.isSound() {
			return n, nil
		}
		return m.resumeOrRestart(dst, format, i, n, vars)
	})
}

// inCaller gets a large function inlined. The function counts as small, since all it does is pass a
// closure to inCaller, and a closure that is called only once is inlined whatever its size. That
// saves a twentieth of an expansion.
func inCaller(body func() (int, error)) (int, error) { return body() }

// resumeOrRestart goes on with a speculative run, now with bindings. If the run turns out not to be
// sound, the format is parsed and run from its start.
func (m *machine) resumeOrRestart(dst []byte, format string, i, n int, vars *Variables) (int, error) {
	if m.isAtText(format, i) {
		return 0, ErrTakesText
	}
	if vars == nil {
		return m.resumeWithOwnVariables(dst, format, i, n)
	}
	var b bindings
	b.static = vars
	before := *vars
	_, n = m.run(dst, format, i, n, &b)
	if n <= len(dst) && m.isSound() {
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
	m.depth, m.increment, m.afterLayout = 0, 0, 0
	m.numbers = m.numbers[:parsed.count]
	b.dynamic = Variables{}
	n, err := m.runParsed(dst, &parsed, &b)
	if err != nil {
		vars.restore(&before)
	}
	return n, err
}

// These two are not inlined, so that their variables take no room on the stack of the C library,
// which never needs them.

//go:noinline
func (f *Format) expandWithOwnVariables(dst []byte, params []Param) (int, error) {
	return f.Expand(dst, params, new(Variables))
}

//go:noinline
func (m *machine) resumeWithOwnVariables(dst []byte, format string, i, n int) (int, error) {
	return m.resumeOrRestart(dst, format, i, n, new(Variables))
}

func (m *machine) runParsed(dst []byte, f *Format, b *bindings) (int, error) {
	m.implicit = f.implicit
	for param := f.count - 1; f.implicit && param >= 0; param-- {
		m.push(m.param(uint(param), b))
	}
	if _, n := m.run(dst, f.text, 0, 0, b); n <= len(dst) {
		return n, nil
	}
	return 0, ErrNoRoom
}

// restore writes only when a variable has changed, since other threads may be reading the
// variables.
func (v *Variables) restore(before *Variables) {
	if *v != *before {
		*v = *before
	}
}

// ExpandMixed is [ExpandNumbers] for a format that may take strings too. For each parameter that is
// one, it calls text with the parameter's index and ignores the number. If refuses is not nil it is
// first asked about such a format, and can end the expansion with [ErrTakesText].
func ExpandMixed(dst []byte, format string, params []int, vars *Variables, text func(i int) string, refuses func(format string) bool) (int, error) {
	// This repeats the start of ExpandNumbers, so that a format with only numbers costs no further
	// call.
	return inCaller(func() (int, error) {
		var m machine
		m.numbers = params[:min(len(params), MaxParams)]
		i, n := m.run(dst, format, 0, 0, nil)
		if i >= len(format) && n <= len(dst) && m.isSound() {
			return n, nil
		}
		return m.resumeMixed(dst, format, i, n, vars, text, refuses)
	})
}

// resumeMixed is [machine.resumeOrRestart] for [ExpandMixed]. It goes on to the strings if the
// format has any.
func (m *machine) resumeMixed(dst []byte, format string, i, n int, vars *Variables, text func(int) string, refuses func(string) bool) (int, error) {
	isAtText := m.isAtText(format, i)
	if !isAtText {
		if n, err := m.resumeOrRestart(dst, format, i, n, vars); err != ErrTakesText {
			return n, err
		}
	}
	if refuses != nil && refuses(format) {
		return 0, ErrTakesText
	}
	return m.withText(dst, format, i, n, vars, text, isAtText && !m.doubtful && vars != nil)
}

// withText keeps the work of a speculative run that has stopped at the format's first string. Then
// only the rest of the format is parsed, which halves the time of a long one.
func (m *machine) withText(dst []byte, format string, i, n int, vars *Variables, text func(int) string, canResume bool) (int, error) {
	push := m.lastPushEnd - len("%p1")
	var parsed Format
	if canResume {
		parsed = Parse(format[push:])
		// The work so far is right if the last push was of a string, and no earlier push took a
		// string for a number.
		canResume = parsed.textual&m.earlierParams == 0 && parsed.textual&m.latestParam != 0
	}
	if !canResume {
		parsed = Parse(format)
	}

	var params [MaxParams]Param
	for k := range min(parsed.count, len(m.numbers)) {
		if parsed.IsText(k) {
			params[k].Text = text(k)
		} else {
			params[k].Number = int32(m.numbers[k])
		}
	}
	if vars == nil {
		return parsed.expandWithOwnVariables(dst, params[:])
	}
	var b bindings
	b.static, b.params, b.textual = vars, params[:parsed.count], parsed.textual
	// From the first string on, the parameters must come from the bindings, so they are cut off the
	// numbers.
	m.numbers = m.numbers[:min(len(m.numbers), bits.TrailingZeros16(parsed.textual))]
	if !canResume {
		m.depth, m.increment, m.afterLayout = 0, 0, 0
		return m.runParsed(dst, &parsed, &b)
	}
	m.pop() // The string was pushed as a number.
	m.pushParam(paramAt(format, push), &b)
	if _, n := m.run(dst, format, i, n, &b); n <= len(dst) {
		return n, nil
	}
	return 0, ErrNoRoom
}
