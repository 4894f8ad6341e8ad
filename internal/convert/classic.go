package convert

import (
	"regexp"
	"strconv"
	"strings"

	"libtermcap/internal/padding"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// ToClassic converts a string for a program with a termcap reader of its own, and reports whether it can be said in that
// notation. Only the codes that all readers know are used: %d, %2, %3, %., %+, %>, %r and %i, and %% for a percent sign.
func ToClassic(id, text string, fromText bool) (string, bool) {
	if isData(id) {
		return text, true
	}
	if fromText && !strings.Contains(text, "%p") && !strings.Contains(text, "$<") {
		return text, true
	}
	if length := padding.LeadingLength(text); fromText && length > 0 {
		text = text[length:] + "$<" + text[:length] + ">"
	}
	delay, text, moved := takeDelays(text)
	ok := !moved || id != "vb" // whose delay is what makes it visible
	if strings.Contains(text, "%p") && (IsFormat(id) || TerminfoName(tinfo.String, id) == "" || id[0] == 'u') {
		text, ok = imitate(text)
	} else if _, err := tcparse.Expand(nil, text, nil); IsFormat(id) && err == tcparse.ErrBadCode {
		ok = false
	}
	return delay + text, ok && padding.LeadingLength(delay+text) == len(delay)
}

var inlineDelay = regexp.MustCompile(`\$<([0-9.][0-9]*(?:\.[0-9]*)?)([*/]*)>`)

// takeDelays adds up a string's delays, since termcap has only one, at the end. It reports whether any was elsewhere.
func takeDelays(text string) (delay, rest string, moved bool) {
	tenths, perLine := 0, ""
	for _, match := range inlineDelay.FindAllStringSubmatch(text, -1) {
		milliseconds, _ := strconv.ParseFloat(match[1], 64)
		tenths += int(min(milliseconds, 30_000)*10 + 0.01)
		if moved = moved || !strings.HasSuffix(text, match[0]); strings.Contains(match[2], "*") {
			perLine = "*"
		}
	}
	if tenths > 0 {
		delay = strconv.FormatFloat(float64(tenths)/10, 'f', -1, 64) + perLine
	}
	return delay, inlineDelay.ReplaceAllString(text, ""), moved
}

// piece matches text, a code that stands alone, or the codes up to and with one that prints a number.
var piece = regexp.MustCompile(`^(?s:[^%]+|%[%i]|((?:%(?:p.|'.'|\{\d+\}|[-+*/m&|^=<>AO!~?te;]))*)%(c|[0-9.]*d))`)

// imitate looks at what each piece of a terminfo format does, not at how it is written, and picks codes that do the same.
func imitate(format string) (string, bool) {
	var out strings.Builder
	var earlier string // the %i that the pieces so far have had
	var sent, added int
	for rest := format; rest != ""; {
		match := piece.FindStringSubmatch(rest)
		if match == nil {
			return "", false
		}
		switch rest = rest[len(match[0]):]; {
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

// shape describes a value as one of the two parameters plus an offset, which grows by a step past a threshold.
type shape struct {
	isColumn                bool
	offset, threshold, step int
}

// gridSize is how far rows and columns are tried.
const gridSize = 160

func observe(codes string) (s shape) {
	at := func(row, column int) int {
		text, _ := expandTerminfo(codes+"%d", row, column)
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

// agree tries each row and each column, which is enough where each value depends on only one of them.
func agree(terminfo, classic string) bool {
	if strings.Contains(classic, "%p") || strings.Contains(classic, "\x00") {
		return false
	}
	dst := make([]byte, len(classic)+16)
	for v := range gridSize {
		for _, place := range [][2]int{{v, 0}, {0, v}, {v, gridSize - v}} {
			want, ok := expandTerminfo(terminfo, place[0], place[1])
			n, err := tcparse.Expand(dst, classic, []int32{int32(place[0]), int32(place[1])})
			// A byte that wraps round to NUL ends the string in terminfo, and is beyond any such terminal's screen.
			if !ok || err != nil || string(dst[:n]) != strings.ReplaceAll(want, "\x00", "\x80") {
				return false
			}
		}
	}
	return true
}

func expandTerminfo(format string, row, column int) (string, bool) {
	dst := make([]byte, len(format)+32)
	n, err := tinfo.ExpandNumbers(dst, format, []int{row, column}, new(tinfo.Variables))
	return string(dst[:n]), err == nil
}
