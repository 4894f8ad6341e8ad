package parm

// Format is a parameterised string, with what has been learnt about its parameters.
type Format struct {
	text      string
	count     int
	textual   uint16 // a bit for each parameter that is a string
	implicit  bool   // The format has no %p, and finds its parameters on the stack.
	malformed bool
}

// Count returns how many parameters the format reads.
func (f Format) Count() int { return f.count }

// IsText reports whether parameter i, counted from 0, is a string.
func (f Format) IsText(i int) bool { return f.textual>>uint(i)&1 == 1 }

// TakesText reports whether any parameter is a string.
func (f Format) TakesText() bool { return f.textual != 0 }

// Malformed reports whether the format has an unknown or unfinished code. An expansion skips those.
func (f Format) Malformed() bool { return f.malformed }

// Parse finds the parameters of a format. One is a string where %s or %l follows its %p.
// A format with no %p takes one number for each value that it lacks, up to two.
func Parse(format string) Format {
	f := Format{text: format}
	var (
		lastPushed int // the parameter on top of the stack, counted from 1, or 0
		depth      int // of the stack, if it started empty
		lacking    int // how many values were wanted from an empty stack
	)
	use := func() {
		if depth <= 0 {
			lacking++
		}
	}
	for i := 0; i < len(format); i++ {
		if format[i] != '%' {
			continue
		}
		i++
		if classes[at(format, i)] == startsLayout {
			i = new(layout).parse(format, i)
		}
		switch at(format, i) {
		case 'p':
			i++
			f.malformed = f.malformed || at(format, i)-'1' >= MaxParams
			if digit := at(format, i); isDigit(digit) {
				lastPushed = int(digit - '0')
				f.count = max(f.count, lastPushed)
				depth++
			}
		case 's', 'l':
			if lastPushed > 0 {
				f.textual |= 1 << (lastPushed - 1)
				depth--
			}
			use()
		case 'd', 'o', 'x', 'X', 'c':
			if lastPushed == 0 {
				use()
			}
			lastPushed, depth = 0, depth-1
		case '+', '-', '*', '/', 'm', 'A', 'O', '&', '|', '^', '=', '<', '>':
			use()
			lastPushed, depth = 0, depth-1
		case '!', '~':
			use()
			lastPushed = 0
		case 'P', 'g':
			if format[i] == 'g' {
				depth++
			}
			i++
			f.malformed = f.malformed || at(format, i)|0x20-'a' >= 26
		case '\'':
			i, lastPushed, depth = i+2, 0, depth+1
			f.malformed = f.malformed || at(format, i) != '\''
		case '{':
			_, i = constant(format, i)
			i, depth = i-1, depth+1
			f.malformed = f.malformed || at(format, i) != '}'
		case '%', 'i', '?', 't', 'e', ';':
		default:
			f.malformed = true
		}
	}
	if f.count == 0 {
		f.count, f.implicit = min(lacking, 2), true
	}
	return f
}
