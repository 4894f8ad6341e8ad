package entry

import (
	"math"
	"strings"

	"libtermcap/pkg/tinfo"
)

// Compiled returns the place to put a compiled entry for [Entry.LoadTerminfo]. It is a byte longer than any valid
// entry, so that a read into it shows when a file is too large.
func (e *Entry) Compiled() []byte { return e.Storage[:tinfo.MaxSize+1] }

// LoadTerminfo takes the first size bytes of [Entry.Compiled], and derives the termcap view as ncurses does.
// Strings stay where they are in the file, unread until they are asked for.
func (e *Entry) LoadTerminfo(size int) error {
	compiled, err := tinfo.Decode(e.Storage[:size])
	if err != nil {
		return err
	}
	e.reset(false)
	e.Names = view(compiled.Names)
	// A later value hides an earlier one. So a standard id hides an extended one, and ML is smglr rather than smgl.
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		e.addExtended(&compiled.Extended, kind)
		for i := range tinfo.Count(kind) {
			e.table.add(kind, idOf(tinfo.Code(kind, i)), compiled.Standard.Value(kind, i))
		}
	}
	e.trimAttributeReset(size)
	e.deriveFlags()
	e.deriveNumbers()
	e.deriveStrings()
	return nil
}

// IsGeneric reports whether a terminfo entry stands for a kind of line, such as "unknown", rather than a terminal.
func (e *Entry) IsGeneric() bool {
	if e.IsText || !e.Has("gn") {
		return false
	}
	return !e.hasString("cl") || !e.hasString("cm") && !(e.hasString("do") && e.hasString("ho"))
}

// SetDefaultSize gives a terminfo entry that has no size the usual one.
func (e *Entry) SetDefaultSize() {
	if !e.IsText && e.get(tinfo.Number, "li") <= 0 {
		e.SetSize(24, 0)
	}
	if !e.IsText && e.get(tinfo.Number, "co") <= 0 {
		e.SetSize(0, 80)
	}
}

func (e *Entry) addExtended(section *tinfo.Section, kind tinfo.Kind) {
	// Backwards, so that the first of two with one name wins.
	for i := section.Len(kind) - 1; i >= 0; i-- {
		if name := section.Name(kind, i); len(name) == 2 {
			e.table.add(kind, idOf(name), section.Value(kind, i))
		}
	}
}

func (e *Entry) hasString(code string) bool { return e.get(tinfo.String, code) >= 0 }

func (e *Entry) deriveFlags() {
	if e.hasString("le") {
		isBackspace := e.Get("le") == "\b"
		e.setFlag("bs", isBackspace)
		if !isBackspace {
			e.set(tinfo.String, "bc", e.get(tinfo.String, "le"))
		}
	}
	e.setFlag("NL", e.Get("nw") == "\n")
}

func (e *Entry) setFlag(code string, on bool) {
	if on {
		e.set(tinfo.Flag, code, 1)
	} else {
		e.set(tinfo.Flag, code, tinfo.Absent)
	}
}

func (e *Entry) deriveNumbers() {
	if glitch := e.get(tinfo.Number, "sg"); glitch >= 0 && e.get(tinfo.Number, "ug") == tinfo.Absent && e.hasString("us") {
		e.set(tinfo.Number, "ug", glitch)
	}
	e.deriveDelay("dC", "cr")
	e.deriveDelay("dN", "nw")
	e.deriveDelay("dB", "le")
	e.deriveDelay("dT", "ta")
}

// deriveDelay takes the number after the first '*' in a string, cut to a C short.
func (e *Entry) deriveDelay(delay, from string) {
	text := e.Get(from)
	star := strings.IndexByte(text, '*')
	if star < 0 {
		return
	}
	var value int64
	for i := star + 1; i < len(text) && isDigit(text[i]) && value <= math.MaxInt32; i++ {
		value = value*10 + int64(text[i]-'0')
	}
	if int16(value) != 0 {
		e.set(tinfo.Number, delay, int(int16(value)))
	}
}

func (e *Entry) deriveStrings() {
	e.moveString("i3", "i2")
	if !e.hasString("r1") && !e.hasString("r3") {
		e.moveString("r2", "rs")
	}
}

func (e *Entry) moveString(from, to string) {
	if e.hasString(from) && !e.hasString(to) {
		e.set(tinfo.String, to, e.get(tinfo.String, from))
		e.set(tinfo.String, from, tinfo.Absent)
	}
}

func isDigit(c byte) bool { return c-'0' <= 9 }
