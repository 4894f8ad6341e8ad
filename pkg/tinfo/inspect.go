package tinfo

// Signature describes the parameters that a format takes.
type Signature struct {
	Count     int             // how many it reads
	Text      [MaxParams]bool // which of them are strings
	Malformed bool            // it has an unknown or unfinished code, which an expansion skips
	implicit  bool            // it has no %p, and finds its parameters on the stack
}

// Inspect finds the parameters of a format. One is a string where %s or %l follows its %p.
// A format with no %p takes one number for each value that it lacks, up to two.
func Inspect(format string) Signature {
	var s Signature
	lastPushed, depth, lacking := 0, 0, 0
	use := func() {
		if depth <= 0 {
			lacking++
		}
	}
	for i := 0; i < len(format); i++ {
		if format[i] != '%' {
			continue
		}
		_, i = parseLayout(format, i+1)
		switch at(format, i) {
		case 'p':
			i++
			s.Malformed = s.Malformed || at(format, i)-'1' >= MaxParams
			if digit := at(format, i); isDigit(digit) {
				lastPushed = int(digit - '0')
				s.Count = max(s.Count, lastPushed)
				depth++
			}
		case 's', 'l':
			if lastPushed > 0 {
				s.Text[lastPushed-1] = true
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
			s.Malformed = s.Malformed || at(format, i)|0x20-'a' >= 26
		case '\'':
			i, lastPushed, depth = i+2, 0, depth+1
			s.Malformed = s.Malformed || at(format, i) != '\''
		case '{':
			_, i = parseConstant(format, i+1)
			depth++
			s.Malformed = s.Malformed || at(format, i) != '}'
		case '%', 'i', '?', 't', 'e', ';':
		default:
			s.Malformed = true
		}
	}
	if s.Count == 0 {
		s.Count, s.implicit = min(lacking, 2), true
	}
	return s
}
