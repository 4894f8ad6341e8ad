package tinfo

import "errors"

// MaxParams is the number of parameters that a format can use.
const MaxParams = 9

// Errors from [Expand] and [Goto].
var (
	ErrNoRoom  = errors.New("expansion does not fit its buffer")
	ErrNotGoto = errors.New("format wants a string or more than two parameters")
)

// Param is a parameter. The format decides which of the fields is read; see [Inspect].
type Param struct {
	Number int32
	Text   string
}

// Variables holds %PA to %PZ, which last from one expansion to the next.
type Variables [26]int32

// Expand writes format to dst with its % codes carried out, and returns the length. Missing parameters are zero.
// Delays ($<…>) are left in place. If vars is nil, %PA to %PZ start at zero.
func Expand(dst []byte, format string, params []Param, vars *Variables) (int, error) {
	signature := Inspect(format)
	params = params[:min(len(params), signature.Count)]
	var fresh Variables
	if vars == nil {
		vars = &fresh
	}
	var m machine // a literal would be built beside it, doubling the frame
	m.inspected, m.implicit, m.params, m.static = true, signature.implicit, params, vars
	for i := range signature.Count {
		if signature.Text[i] {
			m.operands[i] = textOperand(i)
		} else if i < len(params) {
			m.operands[i] = operand(params[i].Number)
		}
	}
	if signature.implicit {
		for i := signature.Count - 1; i >= 0; i-- {
			m.push(m.operands[i])
		}
	}
	n := m.run(dst, format)
	if n < 0 {
		return 0, ErrNoRoom
	}
	return n, nil
}

// Goto is a faster [Expand] for a format that takes at most two numbers, such as a cursor address.
func Goto(dst []byte, format string, first, second int32, vars *Variables) (int, error) {
	// Nearly every such format can run without being inspected first. The machine gives up on the others.
	var m machine
	m.operands[0], m.operands[1] = operand(first), operand(second)
	if n := m.run(dst, format); n >= 0 {
		return n, nil
	}
	return inspectAndGoto(dst, format, first, second, vars)
}

func inspectAndGoto(dst []byte, format string, first, second int32, vars *Variables) (int, error) {
	if s := Inspect(format); s.Count > 2 || s.Text[0] || s.Text[1] {
		return 0, ErrNotGoto
	}
	return Expand(dst, format, []Param{{Number: first}, {Number: second}}, vars)
}
