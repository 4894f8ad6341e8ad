// Package padding splits a capability string into text and delays, as tputs does. It never allocates.
package padding

import "strings"

// Delays are in tenths of a millisecond.
const (
	millisecond = 10
	maxDelay    = 30_000 * millisecond // for one string, however it is split up
)

// maxBaud is the highest rate that has a code. Higher ones are padded as this one, which bounds the output.
const maxBaud = 4_000_000

// Style is how an entry wants its delays made.
type Style uint8

// A zero Style drops all delays.
const (
	Enabled      Style = 1 << iota
	Sleeps             // the terminal has no pad character, so $<…> is a pause
	LeadingDelay       // the string may start with a classic delay, such as 3.5*
)

// StyleFor returns the style of an entry.
func StyleFor(isText, noPadChar bool) Style {
	style := Enabled
	if isText {
		style |= LeadingDelay
	}
	if noPadChar {
		style |= Sleeps
	}
	return style
}

// Settings is what a delay depends on.
type Settings struct {
	Style Style
	Lines int32 // affected by the string
	Baud  int32
}

// Step is a stretch of the string to write, and the delay that follows it.
type Step struct {
	From, To     int
	Pads         int // how many pad characters to send
	Milliseconds int // how long to pause
	Last         bool
}

// Cursor is how far a string has been written. It starts as zero, and holds no pointers so that C can keep it.
type Cursor struct {
	at       int
	closable int // no delay starts at or after this, since no '>' follows
	spent    int
}

// Next returns the next step in writing text. Call it until a step is the last.
func (c *Cursor) Next(text string, s Settings) Step {
	if c.at == 0 {
		c.closable = strings.LastIndexByte(text, '>')
		if s.Style&LeadingDelay != 0 {
			c.at = LeadingLength(text)
		}
	}
	from := min(c.at, len(text))
	for i := from; i+2 < min(c.closable, len(text)); i++ {
		if text[i] != '$' {
			continue
		}
		if text[i+1] != '<' || !StartsDelay(text[i+2]) {
			i++ // whatever follows a '$' is plain, even another
			continue
		}
		tenths, end := parseNumber(text, i+2)
		for ; end < len(text) && (text[end] == '*' || text[end] == '/'); end++ {
			if text[end] == '*' {
				tenths = perLine(tenths, s.Lines)
			}
		}
		c.at = end + 1 // ncurses takes the next byte for the '>' unseen
		return s.inlineDelay(Step{From: from, To: i}, c.spend(tenths)/millisecond)
	}

	step := Step{From: from, To: len(text), Last: true}
	if s.Style&LeadingDelay != 0 {
		tenths, end := parseNumber(text, 0)
		if end > 0 && end < len(text) && text[end] == '*' {
			tenths = perLine(tenths, s.Lines)
		}
		step.Pads = classicPads(c.spend(tenths), int(s.Baud))
	}
	return step
}

// StartsDelay reports whether a delay's number can start with c.
func StartsDelay(c byte) bool { return isDigit(c) || c == '.' }

// LeadingLength returns the length of the classic delay that starts text, or 0.
func LeadingLength(text string) int {
	_, end := parseNumber(text, 0)
	if end > 0 && end < len(text) && text[end] == '*' {
		end++
	}
	return end
}

func (s Settings) inlineDelay(step Step, milliseconds int) Step {
	const bitsPerPad = 9
	switch {
	case s.Style&Enabled == 0:
	case s.Style&Sleeps != 0:
		step.Milliseconds = milliseconds
	case s.Baud > 0:
		step.Pads = int(int64(milliseconds) * int64(min(s.Baud, maxBaud)) / (bitsPerPad * 1000))
	}
	return step
}

// classicPads rounds to the nearest character. At the rates that 4.4BSD knew it does so as that did, with a character's
// time in whole tenths of a millisecond, which at higher rates would be far out.
func classicPads(tenths, baud int) int {
	const tenthsPerTenBits = 10 * 1000 * millisecond
	switch baud {
	case 134:
		return (tenths + 743/2) / 743 // the rate is really 134.5
	case 50, 75, 110, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19200:
		character := tenthsPerTenBits / baud
		return (tenths + character/2) / character
	}
	return int((int64(tenths)*int64(min(max(baud, 0), maxBaud)) + tenthsPerTenBits/2) / tenthsPerTenBits)
}

// spend returns as much of a delay as the limit still allows.
func (c *Cursor) spend(tenths int) int {
	tenths = min(tenths, maxDelay-c.spent)
	c.spent += tenths
	return tenths
}

func perLine(tenths int, lines int32) int {
	return int(min(int64(tenths)*int64(max(lines, 0)), maxDelay))
}

// parseNumber reads digits[.digits] at text[i]. Only the first decimal counts.
func parseNumber(text string, i int) (tenths, end int) {
	for ; i < len(text) && isDigit(text[i]); i++ {
		tenths = min(tenths*10+int(text[i]-'0')*millisecond, maxDelay)
	}
	if i < len(text) && text[i] == '.' {
		if i++; i < len(text) && isDigit(text[i]) {
			tenths += int(text[i] - '0')
		}
		for i < len(text) && isDigit(text[i]) {
			i++
		}
	}
	return tenths, i
}

func isDigit(c byte) bool { return c-'0' <= 9 }
