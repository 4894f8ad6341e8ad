// Package parm expands terminfo's parameterised strings, with the results that ncurses gives.
// Package tinfo is its public face. It never allocates.
package parm

import (
	"errors"
	"math/bits"
)

// MaxParams is the number of parameters that a format can use.
const MaxParams = 9

// Errors in expanding a format.
var (
	ErrNoRoom        = error(&NoRoom)
	ErrTakesText     = errors.New("format wants a string")
	ErrMissingParams = errors.New("format wants more parameters than it is given")
)

// NoRoom is what [ErrNoRoom] points to. Package tinfo takes its address too, since to copy the
// error would need an initialiser.
var NoRoom noRoom

type noRoom byte

func (*noRoom) Error() string { return "expansion does not fit its buffer" }

// Variables holds %PA to %PZ, which last from one expansion to the next.
type Variables [26]int32

// Texts gives the string parameter with an index, counted from 0.
type Texts func(i int) string

// Expand writes a format to dst with its % codes carried out, and returns the length. The numbers
// are cut to 32 bits. After an error, vars are as they were. With nil vars, the variables start at
// zero and are forgotten.
//
// A format that takes a string gives [ErrTakesText] if texts is nil, or if refuses, which may be
// nil, says so.
func Expand(
	dst []byte, format string, numbers []int, vars *Variables, texts Texts, refuses func(format string) bool,
) (int, error) {
	return forceInline(func() (int, error) {
		var m machine
		m.numbers = numbers[:min(len(numbers), MaxParams)]
		i, n := m.run(dst, format, 0, 0, nil)
		if i >= len(format) && n <= len(dst) && m.isSound() {
			return n, nil
		}
		return m.resumeOrRestart(dst, format, i, n, vars, texts, refuses)
	})
}

// ExpandNumbers is [Expand] for a format that must take only numbers.
func ExpandNumbers(dst []byte, format string, numbers []int, vars *Variables) (int, error) {
	return Expand(dst, format, numbers, vars, nil, nil)
}

// forceInline gets a large function inlined. The function counts as small, since all it does is
// pass a closure here, and a closure that is called only once is inlined whatever its size. That
// saves a twentieth of an expansion.
func forceInline(body func() (int, error)) (int, error) { return body() }

// resumeOrRestart goes on with a speculative run, now with bindings. If the run turns out not to be
// sound, the format is parsed and run from its start.
func (m *machine) resumeOrRestart(
	dst []byte, format string, i, n int, vars *Variables, texts Texts, refuses func(string) bool,
) (int, error) {
	if vars == nil {
		return m.resumeWithOwnVariables(dst, format, i, n, texts, refuses)
	}
	var b bindings // A composite literal would be built beside b, and double the stack frame.
	b.static = vars
	before := *vars
	if !m.doubtful {
		if _, n := m.run(dst, format, i, n, &b); n <= len(dst) && m.isSound() {
			return n, nil
		}
		vars.restore(&before)
		b.dynamic = Variables{}
	}

	parsed := Parse(format)
	switch {
	case parsed.TakesText() && (texts == nil || refuses != nil && refuses(format)):
		return 0, ErrTakesText
	case parsed.count > len(m.numbers):
		return 0, ErrMissingParams
	}
	b.numbers, b.texts = m.numbers, texts
	n, err := m.runParsed(dst, &parsed, &b)
	if err != nil {
		vars.restore(&before)
	}
	return n, err
}

// resumeWithOwnVariables is not inlined, so that its variables take no room on the stack of the C
// library, which never needs them.
//
//go:noinline
func (m *machine) resumeWithOwnVariables(
	dst []byte, format string, i, n int, texts Texts, refuses func(string) bool,
) (int, error) {
	return m.resumeOrRestart(dst, format, i, n, new(Variables), texts, refuses)
}

// runParsed runs a format from its start, with the parameters in the bindings.
func (m *machine) runParsed(dst []byte, f *Format, b *bindings) (int, error) {
	b.textual = f.textual
	b.numbers = b.numbers[:f.count]
	// The machine takes its own numbers at once, so they must end before the first string.
	m.numbers = m.numbers[:min(f.count, bits.TrailingZeros16(f.textual))]
	m.depth, m.increment, m.afterLayout, m.implicit = 0, 0, 0, f.implicit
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
