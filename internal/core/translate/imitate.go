package translate

import (
	"strings"

	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/put"
	"libtermcap/internal/core/search"
)

// This file finds classic codes for a terminfo format. It looks at what each piece of the format
// does, not at how it is written, and then tries the whole result against the original.

// longestFormat is far more than any format takes that the classic codes can say.
const longestFormat = 400

// imitate writes the codes to dst, which may hold the format itself, and returns their length.
func (c *Conversion) imitate(dst []byte, format string) (n int, ok bool) {
	if len(format) > longestFormat {
		return 0, false
	}
	format = put.View(c.original[:copy(c.original[:], format)])
	out := text{room: dst}
	var increment string // the %i that the pieces so far have had
	var sent int
	var added int32 // what the classic %i adds to each value
	for rest := format; rest != ""; {
		switch {
		case rest[0] != '%':
			out.add(rest[:1])
			rest = rest[1:]
		case strings.HasPrefix(rest, "%%"):
			out.add("%%")
			rest = rest[2:]
		case strings.HasPrefix(rest, "%i"):
			increment, rest = "%i", rest[2:]
		default:
			codes, verb := cutValue(rest)
			if verb == "" {
				return 0, false
			}
			rest = rest[len(codes)+len(verb):]
			s := c.observe(increment, codes)
			if s.isConstant && verb == "%c" {
				out.length = put.Byte(dst, out.length, byte(s.offset))
				continue
			}
			if sent == 0 && s.isColumn {
				out.add("%r")
			}
			if sent == 0 && s.isFlipped {
				out.add("%n")
			}
			if added == 0 && s.offset == 1 && verb != "%c" {
				out.add("%i")
				added = 1
			}
			s.write(&out, verb, added)
			sent++
		}
	}
	return out.length, sent <= 2 && out.length <= len(dst) && c.agree(format, out.String())
}

// cutValue returns the codes that start a format and work out a number, and the verb that then
// prints it, such as %c or %02d. The verb is empty if there is none, or if the codes use a variable
// or a string.
func cutValue(format string) (codes, verb string) {
	for i := 0; i+1 < len(format); i++ {
		if format[i] != '%' {
			continue
		}
		end := i + 1
		for end+1 < len(format) && (format[end] == '.' || format[end]-'0' <= 9) {
			end++
		}
		switch format[end] {
		case 'c', 'd':
			return format[:i], format[i : end+1]
		case 'P', 'g', 's', 'l':
			return "", ""
		case '\'':
			end += len("c'")
		}
		i = end
	}
	return "", ""
}

// shape describes a value as one of the two parameters, changed in some way and then added to an
// offset.
type shape struct {
	isColumn, isFlipped bool   // It is the second parameter. It is xored as by %n.
	isConstant          bool   // It is neither, as far as the screen reaches.
	change              string // %B or %D
	offset              int32
	threshold, step     int32 // The offset grows by the step past the threshold.
}

// observe runs the codes that push a value, and works out their shape from the results.
func (c *Conversion) observe(increment, codes string) (s shape) {
	probe := text{room: c.probe[:]}
	probe.add("%p1%Pz", increment, codes, "%d") // %p1%Pz sends nothing, but marks this as terminfo.
	at := func(row, column int) int32 {
		var digits [12]byte
		value, _ := ExpandAt(digits[:], probe.String(), row, column)
		return search.ParseSize(value)
	}
	s.offset = at(0, 0)
	s.isColumn = at(0, 1) != s.offset
	s.isConstant = !s.isColumn && at(1, 0) == s.offset
	switch {
	case s.offset == 0o140 && at(0o140, 0o140) == 0:
		s.isFlipped, s.offset = true, 0
	case at(10, 10) == s.offset+16 && at(20, 20) == s.offset+32:
		s.change = "%B"
	case at(1, 1) != s.offset+1 && at(16, 16) == s.offset+16:
		s.change = "%D"
	default:
		for v := 1; v < min(max(c.Rows, c.Columns), denseValues) && s.step == 0; v++ {
			s.threshold, s.step = int32(v-1), at(v, v)-int32(v)-s.offset
		}
	}
	return s
}

// write adds the classic codes that send the value as terminfo's verb does. added is what %i has
// added already.
func (s *shape) write(out *text, verb string, added int32) {
	out.add(s.change)
	if s.step != 0 {
		out.add("%>", put.View([]byte{byte(s.threshold + added), byte(s.step)}))
	}
	switch width := verb[len(verb)-2]; {
	case verb == "%c" && s.offset > added:
		out.add("%+", put.View([]byte{byte(s.offset - added)}))
	case verb == "%c":
		out.add("%.")
	case width == '2' || width == '3':
		out.addOperator(width)
	default:
		out.add("%d")
	}
}

// denseValues is how far every value is tried. Beyond it, each is an eighth more than the last.
const denseValues = 160

// agree tries each row and each column, which is enough where each value depends on only one of
// them.
func (c *Conversion) agree(terminfo, imitation string) bool {
	if expand.NamesParameters(imitation) || strings.IndexByte(imitation, 0) >= 0 {
		return false
	}
	for v := 0; v < max(c.Rows, c.Columns); v++ {
		if v > denseValues {
			v += v / 8
		}
		row, column := min(v, c.Rows-1), min(v, c.Columns-1)
		if !c.agreeAt(terminfo, imitation, row, c.Columns-1-column) ||
			!c.agreeAt(terminfo, imitation, 0, column) || !c.agreeAt(terminfo, imitation, row, 0) {
			return false
		}
	}
	return true
}

func (c *Conversion) agreeAt(terminfo, imitation string, row, column int) bool {
	var first, second [longestFormat + ClassicGrowth]byte
	want, wantOK := ExpandAt(first[:], terminfo, row, column)
	got, gotOK := ExpandAt(second[:], imitation, row, column)
	if !wantOK || !gotOK || len(want) != len(got) {
		return false
	}
	for i := range len(want) {
		// A byte that wraps round to NUL ends the string in terminfo, and is beyond any such
		// terminal's screen.
		isWrapped := want[i] == 0 && got[i] == 0o200
		if got[i] != want[i] && !isWrapped && (!c.MayPadWithZeros || want[i] != ' ' || got[i] != '0') {
			return false
		}
	}
	return true
}

// ExpandAt expands a format in dst as a text entry's, so in terminfo's notation only if it has %p.
// It is kept out of line for size.
//
//go:noinline
func ExpandAt(dst []byte, format string, row, column int) (string, bool) {
	textEntry := expand.Terminal{IsText: true}
	n, err := textEntry.Param(dst, format, []int{row, column})
	return put.View(dst[:n]), err == nil
}
