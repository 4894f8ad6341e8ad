package translate

import (
	"strings"

	"libtermcap/internal/core/classic"
	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/padding"
	"libtermcap/internal/core/put"
)

// Conversion holds the terms on which strings are put into termcap's own notation.
type Conversion struct {
	FromText bool // The strings are a text entry's, so digits at the start are a delay.

	// A format must send the same bytes for every first value below Rows and every second one below
	// Columns.
	Rows, Columns int
	// MayPadWithZeros lets %2 and %3 stand for formats that pad a number with blanks.
	MayPadWithZeros bool

	original, probe [longestFormat + ClassicGrowth]byte // scratch
}

// ClassicGrowth is the most that a string can be longer once it is in termcap's notation.
const ClassicGrowth = 32

// ToClassic writes a string to dst in termcap's notation, and returns the length. It reports false
// if that notation cannot say the string, or if dst is too short.
func (c *Conversion) ToClassic(dst []byte, id, value string) (n int, ok bool) {
	out := text{room: dst}
	var terminfoEntry expand.Terminal
	if IsData(id) || c.FromText && terminfoEntry.IsClassic(value) {
		out.add(value)
		return out.length, out.length <= len(dst) && (!IsFormat(id) || HasOnlyBSDCodes(value))
	}
	delay, whole, isMoved := GatherDelays(dst, value, c.FromText)
	// The delay in the middle is what makes the bell visible.
	if whole > len(dst) || isMoved && id == "vb" {
		return 0, false
	}

	out.length, ok = whole, true
	if plain := put.View(dst[delay:whole]); expand.NamesParameters(plain) &&
		(IsFormat(id) || IsNonstandard(id) || id[0] == 'u') {
		out.length, ok = c.imitate(dst[delay:], plain)
		out.length += delay
	} else if IsFormat(id) {
		ok = HasOnlyBSDCodes(plain)
	}
	// A string that starts with digits cannot be told from its delay. And the text on either side
	// of a delay that has been taken out may spell a new one.
	return out.length, ok && padding.LeadingLength(out.String()) == delay && !HasInlineDelay(out.String())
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
	for i := 0; i < len(format); i++ {
		if format[i] != '%' {
			continue
		}
		if i+1 == len(format) || strings.IndexByte(bsdCodes, format[i+1]) < 0 {
			return false
		}
		code := classic.Decode(format[i+1:], new(classic.Code))
		if code.Action == classic.Unknown {
			return false
		}
		i += int(code.Length)
	}
	return true
}

// GatherDelays writes a string to dst with the sum of its delays in front, which is the only place
// that termcap has for one. It returns the lengths of that delay and of the whole, which may be more
// than dst holds. Such a delay takes effect at the end, so isMoved reports whether any $<…> had text
// after it.
func GatherDelays(dst []byte, value string, fromText bool) (delay, whole int, isMoved bool) {
	var tenths [2]int32 // of a millisecond: those that are fixed, and those for each line
	add := func(d padding.Delay) {
		const most = 1 << 24 // tputs would cut it long before this.
		kind := min(d.Stars, 1)
		tenths[kind] = min(tenths[kind]+int32(d.Tenths), most)
	}
	if fromText {
		add(padding.Leading(value))
		value = value[padding.LeadingLength(value):]
	}
	padding.EachInline(value, add)

	// One delay cannot be partly for each line, so a mixed sum is fixed, and is long enough for a
	// whole screen of the terminals that need delays.
	const screenLines = 24
	out, sum, star := text{room: dst}, tenths[0]+tenths[1]*screenLines, ""
	if tenths[0] == 0 {
		sum, star = tenths[1], "*"
	}
	if sum%10 != 0 {
		out.addNumber("", sum/10, ".")
		out.addNumber("", sum%10, star)
	} else if sum > 0 {
		out.addNumber("", sum/10, star)
	}

	delay, from := out.length, 0
	keep := func(to int) {
		out.add(value[from:to])
		isMoved = isMoved || 0 < from && from < to
	}
	padding.EachInline(value, func(d padding.Delay) {
		keep(d.Start)
		from = d.End
	})
	keep(len(value))
	return delay, out.length, isMoved
}
