package source

import (
	"cmp"
	"fmt"
	"strings"

	"libtermcap/pkg/tcparse"
)

// Escape spells a string's value as infocmp does.
func (s Style) Escape(value string) string {
	// Control characters are written as ^X only in a string that has little else, such as ^H.
	const mostControls, mostOthers = 10, 3
	text, controls := s.escape(value, 0)
	controls = min(controls, mostControls)
	if s.HasLongNames || len(text)-controls*len(`\000`) <= mostOthers {
		text, _ = s.escape(value, controls)
	}
	return text
}

// escape writes the first few control characters with a caret, and counts those that it could.
func (s Style) escape(value string, carets int) (text string, controls int) {
	var out strings.Builder
	// With long names ncurses quotes other characters, since that form is not meant for tic.
	isForTic, inOctal := !s.HasLongNames, ",:!^"
	lastVisible := len(strings.TrimRight(value, " ")) - 1
	isCode := false // The byte is the one after a %.
	for i := range len(value) {
		c, followsPercent := value[i], i > 0 && value[i-1] == '%'
		isControl := (c < ' ' || c == 0x7f && isForTic) && !followsPercent // %^ is an operator.
		switch letter := strings.IndexByte("\x80\x1b\r\n", c); {
		case letter >= 0:
			out.WriteString(`\` + "0Ern"[letter:][:1])
			if c == 0x80 && i+1 < len(value) && isDigit(value[i+1]) {
				out.WriteString("00") // Otherwise tic would read the digit as part of the escape.
			}
		case isCode && c == ',', isForTic && (c == '\\' || c == ',' || c == '^' && !isCode):
			out.Write([]byte{'\\', c})
		case isForTic && c == ' ' && !isCode && (i == 0 || i > lastVisible):
			out.WriteString(`\s`)
		case ' ' <= c && c <= '~' && (isForTic || isCode || strings.IndexByte(inOctal, c) < 0):
			out.WriteByte(c)
		case isControl && c < ' ' && i+1 < len(value) && isDigit(value[i+1]):
			out.Write([]byte{'^', c ^ '@'})
		case isControl && controls < carets:
			out.Write([]byte{'^', c ^ '@'})
			controls++
		default:
			fmt.Fprintf(&out, `\%03o`, c)
			if isControl {
				controls++
			}
		}
		isCode = c == '%' && !isCode
	}
	return out.String(), controls
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// escapeLength returns the length of the escape or plain byte at text[i]. An escape that the text
// cuts short reaches to its end.
func escapeLength(text string, i int) int {
	length := 1
	switch isOperator := i > 0 && text[i-1] == '%'; {
	case text[i] == '\\' && i+1 < len(text) && isOctal(text[i+1]):
		for length < len(`\000`) && i+length < len(text) && isOctal(text[i+length]) {
			length++
		}
	case text[i] == '\\', text[i] == '^' && !isOperator:
		length = 2
	}
	return min(length, len(text)-i)
}

func isOctal(c byte) bool { return '0' <= c && c <= '7' }

// Unescape decodes a value as terminfo(5) says. An unknown escape stands for its second character.
func Unescape(text string) string {
	value, _ := unescape(text)
	return value
}

// unescape also returns the first escape that is unknown.
func unescape(text string) (value, unknown string) {
	var decoded strings.Builder
	decoded.Grow(len(text))
	for i := 0; i < len(text); {
		if !startsEscape(text[i]) {
			decoded.WriteByte(text[i])
			i++
			continue
		}
		piece := text[i : i+escapeLength(text, i)]
		i += len(piece)
		c := [1]byte{piece[len(piece)-1]}
		switch {
		case len(piece) == 1, piece == `\,`, piece == `\|`:
		case piece == `\E`: // This is the commonest by far.
			c[0] = '\x1b'
		case piece[0] == '\\' && !isOctal(piece[1]) && !strings.Contains(`Eenlrtbfsa\^:`, piece[1:]):
			unknown = cmp.Or(unknown, piece)
		default: // The other escapes mean what they do in termcap text.
			tcparse.Unescape(c[:], []byte(piece))
		}
		decoded.WriteByte(c[0])
	}
	return decoded.String(), unknown
}

func startsEscape(c byte) bool { return c == '\\' || c == '^' }
