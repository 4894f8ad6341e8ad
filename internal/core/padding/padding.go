// Package padding splits a capability string into text and delays, as tputs does. It never
// allocates.
package padding

// maxBaud is the highest rate that has a code. Higher ones are padded as this one, which bounds the
// output.
const maxBaud = 4_000_000

// Style is how an entry wants its delays made.
type Style uint8

// A zero Style drops all delays.
const (
	Enabled       Style = 1 << iota
	Sleeps              // The terminal has no pad character, so $<…> is a pause.
	LeadingDelay        // The string may start with a classic delay, such as 3.5*.
	OnlyMandatory       // A $<…> with no / is dropped.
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
	Lines int32 // how many lines the string affects
	Baud  int32
}

// Step is a stretch of the string to write, and the delay that follows it.
type Step struct {
	From, To     int
	Pads         int // how many pad characters to send
	Milliseconds int // how long to pause
	Last         bool
}

// Cursor is how far a string has been written. It starts as zero, and holds no pointers so that C
// can keep it.
type Cursor struct {
	at       int
	closable int // what lastClose gives for the string
	spent    int // the delays so far, in tenths of a millisecond
}

// Next returns the next step in writing text. Call it until a step is the last.
func (c *Cursor) Next(text string, s Settings) Step {
	if c.at == 0 {
		c.closable = lastClose(text)
		if s.Style&LeadingDelay != 0 {
			c.at = LeadingLength(text)
		}
	}
	from := min(c.at, len(text))
	if d := nextInline(text, from, c.closable); d.Exists() {
		c.at = d.End
		if s.Style&OnlyMandatory != 0 && !d.IsMandatory {
			d.Tenths = 0
		}
		return s.inlineDelay(Step{From: from, To: d.Start}, c.spend(d.tenthsFor(s.Lines))/millisecond)
	}

	step := Step{From: from, To: len(text), Last: true}
	if s.Style&LeadingDelay != 0 {
		step.Pads = classicPads(c.spend(Leading(text).tenthsFor(s.Lines)), int(s.Baud))
	}
	return step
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

// classicPads rounds a delay to the nearest number of characters. At the rates that 4.4BSD knew, it
// first cuts a character's time to whole tenths of a millisecond, as 4.4BSD did. At higher rates
// that cut would be far out.
func classicPads(tenths, baud int) int {
	const tenthsPerTenBits = 10 * 1000 * millisecond
	switch baud {
	case 134:
		return (tenths + 743/2) / 743 // The rate is really 134.5.
	case 50, 75, 110, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19200:
		character := tenthsPerTenBits / baud
		return (tenths + character/2) / character
	}
	return int((int64(tenths)*int64(min(max(baud, 0), maxBaud)) +
		tenthsPerTenBits/2) / tenthsPerTenBits)
}

// spend returns as much of a delay as the limit still allows.
func (c *Cursor) spend(tenths int) int {
	tenths = min(tenths, maxDelay-c.spent)
	c.spent += tenths
	return tenths
}
