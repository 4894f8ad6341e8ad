package padding

// This file is the grammar of delays. There are two kinds, and both count in milliseconds, with one
// decimal:
//
//	leading   3.5*\E[L      Termcap's kind starts the string, and takes effect at the string's end.
//	inline    \E[L$<3.5*/>  Terminfo's kind takes effect where it stands.
//
// A * multiplies the delay by the number of lines affected. A / asks for padding even with flow
// control.

import "strings"

// Delays are in tenths of a millisecond.
const (
	millisecond = 10
	maxDelay    = 30_000 * millisecond // for one string, however it is split up
)

// Delay is one delay in a string.
type Delay struct {
	Start, End  int  // where it stands; these are equal if there is no delay
	Tenths      int  // of a millisecond
	Stars       int  // how many times it is multiplied by the number of lines
	IsMandatory bool // It has a /.
}

// Exists reports whether a delay was found.
func (d Delay) Exists() bool { return d.End > d.Start }

// Leading returns the classic delay that starts text.
func Leading(text string) (d Delay) {
	d.Tenths, d.End = parseNumber(text, 0)
	if d.End > 0 && d.End < len(text) && text[d.End] == '*' {
		d.Stars = 1
		d.End++
	}
	return d
}

// LeadingLength returns the length of the classic delay that starts text, or 0.
func LeadingLength(text string) int { return Leading(text).End }

// EachInline calls visit for each $<…> delay of a string. It is kept out of line for size.
//
//go:noinline
func EachInline(text string, visit func(Delay)) {
	closable := lastClose(text)
	for d := nextInline(text, 0, closable); d.Exists(); d = nextInline(text, d.End, closable) {
		visit(d)
	}
}

// lastClose returns the index after which no inline delay can start, because no > follows.
func lastClose(text string) int { return strings.LastIndexByte(text, '>') }

func nextInline(text string, from, closable int) Delay {
	for i := from; i+2 < min(closable, len(text)); i++ {
		if text[i] != '$' {
			continue
		}
		if text[i+1] != '<' || !isDigit(text[i+2]) && text[i+2] != '.' {
			i++ // Whatever follows a $ is plain text, even another $.
			continue
		}
		d := Delay{Start: i}
		d.Tenths, d.End = parseNumber(text, i+2)
		for ; d.End < len(text) && (text[d.End] == '*' || text[d.End] == '/'); d.End++ {
			if text[d.End] == '*' {
				d.Stars++
			} else {
				d.IsMandatory = true
			}
		}
		d.End = min(d.End+1, len(text)) // ncurses takes the next byte for the >, without looking at it.
		return d
	}
	return Delay{}
}

// tenthsFor returns the whole delay for an operation that affects some lines.
func (d Delay) tenthsFor(lines int32) int {
	tenths := d.Tenths
	for range d.Stars {
		tenths = int(min(int64(tenths)*int64(max(lines, 0)), maxDelay))
	}
	return tenths
}

// parseNumber reads digits[.digits] at text[i]. Only the first decimal counts.
func parseNumber(text string, i int) (tenths, end int) {
	for ; i < len(text) && isDigit(text[i]); i++ {
		tenths = min(tenths*10+int(text[i]-'0')*millisecond, maxDelay)
	}
	if i == len(text) || text[i] != '.' {
		return tenths, i
	}
	i++
	if i < len(text) && isDigit(text[i]) {
		tenths += int(text[i] - '0')
	}
	for i < len(text) && isDigit(text[i]) {
		i++
	}
	return tenths, i
}

func isDigit(c byte) bool { return c-'0' <= 9 }
