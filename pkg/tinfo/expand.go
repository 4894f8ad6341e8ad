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
	params = params[:min(len(params), f.count)]
	var m machine // a literal would be built beside it, doubling the frame
	m.implicit, m.params, m.static = f.implicit, params, vars
	for i := range f.count {
		if f.IsText(i) {
			m.operands[i] = textOperand(i)
		} else if i < len(params) {
			m.operands[i] = operand(params[i].Number)
		}
	}
	if f.implicit {
		for i := f.count - 1; i >= 0; i-- {
			m.push(m.operands[i])
		}
	}
	n := m.run(dst, f.text)
	if n == noRoom {
		return 0, ErrNoRoom
	}
	return n, nil
}
