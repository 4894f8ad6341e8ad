package parm

// class groups the bytes that can follow a %.
type class uint8

const (
	isOperator       class = 1 << iota // It pops two values and pushes one.
	pushes                             // It pushes a constant or a parameter.
	usesValue                          // It pops one value, and [machine.run] carries it out.
	needsBindings                      // It may use a variable, or a parameter that the machine lacks.
	mattersIfSkipped                   // [machine.skip] must look at it, and at any class after this one.
	startsLayout                       // It is a flag, a width or a precision, as in printf.
)

var classes = [256]class{
	'+': isOperator, '-': isOperator, '*': isOperator, '/': isOperator, 'm': isOperator, '&': isOperator, '|': isOperator,
	'^': isOperator, '<': isOperator, '=': isOperator, '>': isOperator, 'A': isOperator, 'O': isOperator,
	'{': pushes, '\'': pushes, 'p': pushes | needsBindings | mattersIfSkipped,
	'c': usesValue, 't': usesValue, 'P': needsBindings, 'g': needsBindings,
	'?': mattersIfSkipped, 'e': mattersIfSkipped,
	's': mattersIfSkipped, 'l': mattersIfSkipped, '%': mattersIfSkipped,
	':': startsLayout, '#': startsLayout, ' ': startsLayout, '.': startsLayout, '0': startsLayout, '1': startsLayout,
	'2': startsLayout, '3': startsLayout, '4': startsLayout, '5': startsLayout, '6': startsLayout, '7': startsLayout,
	'8': startsLayout, '9': startsLayout,
}

func calculate(operator byte, x, y int32) int32 {
	switch operator {
	case '+':
		return x + y
	case '-':
		return x - y
	case '*':
		return x * y
	case '&':
		return x & y
	case '|':
		return x | y
	case '^':
		return x ^ y
	case '<':
		return truth(x < y)
	case '>':
		return truth(x > y)
	case '=':
		return truth(x == y)
	case 'A':
		return truth(x != 0 && y != 0)
	case 'O':
		return truth(x != 0 || y != 0)
	}
	switch {
	case y == 0:
		return 0
	case operator == '/':
		return x / y
	}
	return x % y
}

func truth(b bool) int32 {
	if b {
		return 1
	}
	return 0
}

// character is what %c sends. A NUL would end a C string.
func character(value int32) byte {
	if value == 0 {
		return 0o200
	}
	return byte(value)
}

// constant reads the {nn} or 'c' at format[i], and returns its value and the index after it.
func constant(format string, i int) (value int32, next int) {
	if format[i] == '\'' {
		return int32(at(format, i+1)), i + 3
	}
	for i++; uint(i) < uint(len(format)) && format[i]-'0' <= 9; i++ {
		value = value*10 + int32(format[i]-'0')
	}
	return value, i + 1
}

// codeAt returns the byte after a % at format[i], or NUL if no code starts there.
func codeAt(format string, i int) byte {
	if at(format, i) == '%' {
		return at(format, i+1)
	}
	return 0
}

// paramAt returns the parameter of the %p at format[i], counted from 0. A bad one is at least
// MaxParams.
func paramAt(format string, i int) uint { return uint(at(format, i+2)) - '1' }

// at returns s[i], or NUL past the end, so that a code cut short needs no case of its own.
func at(s string, i int) byte {
	if uint(i) < uint(len(s)) {
		return s[i]
	}
	return 0
}

func isDigit(c byte) bool { return c-'0' <= 9 }
