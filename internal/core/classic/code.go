package classic

import "strings"

// This file is the language itself: which codes there are, and what each means. [Expansion] carries
// them out, and package convert writes them in terminfo's notation.

// Action is the kind of thing that a code does.
type Action uint8

// The actions. Those that send a value move on to the next position.
const (
	Unknown    Action = iota // The code is unknown or unfinished.
	Percent                  // Send a % sign.
	Decimal                  // Send the value in decimal, with at least Operand digits.
	Byte                     // Send the value plus Operand as a byte.
	TwoBytes                 // Send its quotient by [ByteRange] unless that is 0, and then the remainder as Byte does.
	Change                   // Apply Operator and Operand to the value.
	ChangeBoth               // Apply them to both values.
	Swap                     // Swap the value with the next.
	Skip                     // Move the position by Operand.
)

// ByteRange is how many values one byte of [TwoBytes] stands for.
const ByteRange = 96

// Code is the meaning of one % code. Its operators are spelled as terminfo's are, and '=' assigns.
type Code struct {
	Action   Action
	Length   uint8 // how many bytes the code has after its %
	Operator byte
	Operand  int32

	// If Scale is an operator, the operand is multiplied by its result for the value and ScaleBy.
	Scale, ScaleBy byte
	// IsRelative makes Operand the distance of another value, which is then the operand.
	IsRelative bool
}

// codes has the meaning of each letter. A code's own operands are filled in by [Decode].
var codes = [128]Code{
	'%': {Action: Percent, Length: 1},
	'd': {Action: Decimal, Length: 1, Operand: 1},
	'2': {Action: Decimal, Length: 1, Operand: 2},
	'3': {Action: Decimal, Length: 1, Operand: 3},
	'.': {Action: Byte, Length: 1},
	'+': {Action: Byte, Length: 2},
	'C': {Action: TwoBytes, Length: 2},
	'>': {Action: Change, Length: 3, Operator: '+', Scale: '>'},
	'B': {Action: Change, Length: 1, Operator: '+', Operand: 6, Scale: '/', ScaleBy: 10},
	'D': {Action: Change, Length: 1, Operator: '-', Operand: 2, Scale: 'm', ScaleBy: 16},
	'a': {Action: Change, Length: 4},
	'i': {Action: ChangeBoth, Length: 1, Operator: '+', Operand: 1},
	'n': {Action: ChangeBoth, Length: 1, Operator: '^', Operand: 0o140},
	'm': {Action: ChangeBoth, Length: 1, Operator: '^', Operand: 0o177},
	'r': {Action: Swap, Length: 1},
	'f': {Action: Skip, Length: 1, Operand: 1},
	'b': {Action: Skip, Length: 1, Operand: -1},
}

// Decode returns the code that follows a %. A code that has operands of its own is put together in
// scratch.
func Decode(text string, scratch *Code) *Code {
	code := &codes[min(text[0], 127)]
	if code.Length <= 1 {
		return code
	}
	return code.withOperands(text, scratch)
}

func (c *Code) withOperands(text string, filled *Code) *Code {
	unknown := &codes[0]
	if int(c.Length) > len(text) {
		return unknown
	}
	*filled = *c
	filled.Operand = int32(text[c.Length-1])
	switch text[0] {
	case '>':
		filled.ScaleBy = text[1]
	case 'a': // GNU's code is followed by an operator, c for a constant or p for a value, and the operand.
		if strings.IndexByte("=+-*/", text[1]) < 0 || text[2] != 'c' && text[2] != 'p' {
			return unknown
		}
		filled.Operator, filled.IsRelative = text[1], text[2] == 'p'
		filled.Operand &= 0o177
		if filled.IsRelative {
			filled.Operand -= 0o100
		}
	}
	return filled
}

func calculate(operator byte, x, y int32) int32 {
	switch {
	case operator == '+':
		return x + y
	case operator == '^':
		return x ^ y
	case operator == '>' && x > y:
		return 1
	case operator == '-':
		return x - y
	case operator == '*':
		return x * y
	case operator == '=':
		return y
	case operator == '/' && y != 0:
		return x / y
	case operator == 'm' && y != 0:
		return x % y
	}
	return 0 // This is a comparison that fails, or a division by zero, which gives 0 as in terminfo.
}
