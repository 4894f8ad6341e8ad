package convert

import (
	"regexp"
	"strconv"
	"strings"

	"libtermcap/internal/core/classic"
	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/padding"
	"libtermcap/internal/core/translate"
)

// ToClassic converts a string for a program with a termcap reader of its own, and reports whether
// it can be said in that notation. A converted format has only %d, %2, %3, %., %+, %>, %r and %i,
// and %% for a percent sign.
func ToClassic(id, text string, fromText bool) (string, bool) {
	var terminfoEntry expand.Terminal
	if translate.IsData(id) {
		return text, true
	}
	if fromText && terminfoEntry.IsClassic(text) {
		return text, !translate.IsFormat(id) || HasOnlyBSDCodes(text)
	}
	delay, text, isMoved := takeDelays(text, fromText)
	if isMoved && id == "vb" { // The delay in the middle is what makes the bell visible.
		return "", false
	}

	ok := true
	if expand.NamesParameters(text) && (translate.IsFormat(id) || translate.IsNonstandard(id) ||
		id[0] == 'u') {
		text, ok = imitate(text)
	} else if translate.IsFormat(id) {
		ok = HasOnlyBSDCodes(text)
	}
	// A string that starts with digits cannot be told from its delay. And the text on either side
	// of a delay that has been taken out may spell a new one.
	return delay + text, ok && padding.LeadingLength(delay+text) == len(delay) &&
		!HasInlineDelay(text)
}

// HasInlineDelay reports whether tputs would find a $<…> delay in text.
func HasInlineDelay(text string) (found bool) {
	padding.EachInline(text, func(padding.Delay) { found = true })
	return found
}

// HasOnlyBSDCodes reports whether a classic format keeps to the codes of BSD's tgoto, which GNU's
// and ncurses' know too.
func HasOnlyBSDCodes(format string) bool {
	const bsdCodes = "%d23.+>rinBD"
	for {
		_, rest, hasCode := strings.Cut(format, "%")
		if !hasCode {
			return true
		}
		if rest == "" || strings.IndexByte(bsdCodes, rest[0]) < 0 {
			return false
		}
		code := classic.Decode(rest, new(classic.Code))
		if code.Action == classic.Unknown {
			return false
		}
		format = rest[code.Length:]
	}
}

// screenLines is the height of the terminals that need delays.
const screenLines = 24

// takeDelays splits a string into the sum of its delays, written as a leading delay, and the text
// that remains. Termcap allows only that one delay, which takes effect at the end, so isMoved
// reports whether any $<…> had text after it. One delay cannot be partly for each line, so a mixed
// sum is fixed, and is long enough for a whole screen. Digits at the start count as a delay only if
// the string comes from a text entry.
func takeDelays(text string, fromText bool) (delay, rest string, isMoved bool) {
	var leading padding.Delay
	if fromText {
		leading = padding.Leading(text)
	}
	text = text[leading.End:]
	var fixed, perLine int64 // in tenths of a millisecond
	add := func(d padding.Delay) {
		if d.Stars > 0 {
			perLine += int64(d.Tenths)
		} else {
			fixed += int64(d.Tenths)
		}
	}
	add(leading)

	var plain strings.Builder
	from := 0
	keep := func(piece string) {
		plain.WriteString(piece)
		isMoved = isMoved || from > 0 && piece != ""
	}
	padding.EachInline(text, func(d padding.Delay) {
		keep(text[from:d.Start])
		from = d.End
		add(d)
	})
	keep(text[from:])

	milliseconds := func(tenths int64) string {
		return strconv.FormatFloat(float64(tenths)/10, 'f', -1, 64)
	}
	if fixed > 0 {
		delay = milliseconds(fixed + perLine*screenLines)
	} else if perLine > 0 {
		delay = milliseconds(perLine) + "*"
	}
	return delay, plain.String(), isMoved
}

// piece matches the next part of a terminfo format. That is plain text, or %% or %i, or a run of
// codes that ends by printing a number. For such a run, the two groups are the codes that work out
// the number, and the printing verb.
var piece = regexp.MustCompile(`^(?s:[^%]+|%[%i]|` +
	`((?:%(?:p.|'.'|\{\d+\}|[-+*/m&|^=<>AO!~?te;]))*)%(c|[0-9.]*d))`)

// imitate looks at what each piece of a terminfo format does, not at how it is written, and picks
// codes that do the same.
func imitate(format string) (string, bool) {
	var out strings.Builder
	var earlier string  // the %i that the pieces so far have had
	var sent, added int // how many values have been sent, and what the classic %i adds to each
	for rest := format; rest != ""; {
		match := piece.FindStringSubmatch(rest)
		if match == nil {
			return "", false
		}
		rest = rest[len(match[0]):]
		switch {
		case match[0] == "%i":
			earlier = "%i"
		case match[2] == "":
			out.WriteString(match[0])
		default:
			s := observe(earlier + match[1])
			if sent == 0 && s.isColumn {
				out.WriteString("%r")
			}
			if added == 0 && s.offset == 1 && match[2] != "c" {
				out.WriteString("%i")
				added = 1
			}
			out.WriteString(s.codes(match[2], added))
			sent++
		}
	}
	return out.String(), sent <= 2 && agree(format, out.String())
}

// shape describes a value as one of the two parameters plus an offset, which grows by a step past a
// threshold.
type shape struct {
	isColumn                bool
	offset, threshold, step int
}

// gridSize is how far rows and columns are tried.
const gridSize = 160

// observe runs the codes that push a value, and works out their shape from the results.
func observe(codes string) (s shape) {
	at := func(row, column int) int {
		// The first two codes only settle the notation.
		text, _ := expandAt("%p1%Pz"+codes+"%d", row, column)
		value, _ := strconv.Atoi(text)
		return value
	}
	s.offset = at(0, 0)
	s.isColumn = at(0, 1) != s.offset
	for v := 1; v < gridSize && s.step == 0; v++ {
		s.threshold, s.step = v-1, at(v, v)-v-s.offset
	}
	return s
}

// codes returns the classic codes that send the value as terminfo's verb does. added is what %i has
// added already.
func (s shape) codes(verb string, added int) (codes string) {
	if s.step != 0 {
		codes = string([]byte{'%', '>', byte(s.threshold + added), byte(s.step)})
	}
	switch {
	case verb == "c" && s.offset > added:
		return codes + string([]byte{'%', '+', byte(s.offset - added)})
	case verb == "c":
		return codes + "%."
	case strings.HasSuffix(verb, "2d"), strings.HasSuffix(verb, "3d"):
		return codes + "%" + verb[len(verb)-2:][:1]
	}
	return codes + "%d"
}

// agree tries each row and each column, which is enough where each value depends on only one of
// them.
func agree(terminfo, imitation string) bool {
	if expand.NamesParameters(imitation) || strings.Contains(imitation, "\x00") {
		return false
	}
	for v := range gridSize {
		for _, cell := range [][2]int{{v, 0}, {0, v}, {v, gridSize - v}} {
			want, wantOK := expandAt(terminfo, cell[0], cell[1])
			got, gotOK := expandAt(imitation, cell[0], cell[1])
			// A byte that wraps round to NUL ends the string in terminfo, and is beyond any such
			// terminal's screen.
			if !wantOK || !gotOK || got != strings.ReplaceAll(want, "\x00", "\x80") {
				return false
			}
		}
	}
	return true
}

// expandAt reads a format as a text entry's, so in terminfo's notation only if it has %p.
func expandAt(format string, row, column int) (string, bool) {
	dst := make([]byte, len(format)+32)
	textEntry := expand.Terminal{IsText: true}
	n, err := textEntry.Param(dst, format, []int{row, column})
	return string(dst[:n]), err == nil
}
