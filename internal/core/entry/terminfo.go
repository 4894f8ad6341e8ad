package entry

import (
	"math"
	"slices"
	"strings"

	"libtermcap/internal/core/parm"
	"libtermcap/internal/core/put"
	"libtermcap/pkg/tinfo"
)

// Compiled returns the place to put a compiled entry for [Entry.LoadTerminfo]. It is a byte longer
// than any valid entry, so that a read into it shows when a file is too large.
func (e *Entry) Compiled() []byte { return e.Storage[:tinfo.MaxSize+1] }

// LoadTerminfo takes the first size bytes of [Entry.Compiled], and derives the termcap view as
// ncurses does. Strings stay where they are in the file, unread until they are asked for.
func (e *Entry) LoadTerminfo(size int) error {
	var err error
	e.Decoded, err = tinfo.Decode(e.Storage[:size])
	if err != nil {
		return err
	}
	e.IsText, e.Variables, e.Names = false, parm.Variables{}, put.View(e.Decoded.Names)
	e.CompiledSize, e.Used = size, size
	if e.SkipsExtended {
		e.Decoded.Extended = tinfo.Section{}
	}
	if !e.SkipsView {
		e.DeriveView()
	}
	return nil
}

// DeriveView is the part of [Entry.LoadTerminfo] that SkipsView leaves out.
func (e *Entry) DeriveView() {
	e.setStandard(&e.Decoded.Standard)
	e.addExtended(&e.Decoded.Extended)
	e.trimAttributeReset()
	e.deriveFlags()
	e.deriveNumbers()
	e.deriveStrings()
}

// RewriteAsText replaces each string of an entry, which from then on counts as text. rewrite
// returns the length of what it has written to dst. A string stays as it is if that is more than
// dst holds.
func (e *Entry) RewriteAsText(rewrite func(dst []byte, id ID, value string) int) {
	e.SetDefaultSize()
	e.IsText = true
	for kind, id := range e.All {
		if kind != tinfo.String || e.Used >= usableStorage {
			continue
		}
		room := e.Storage[e.Used:usableStorage]
		if n := rewrite(room, id, put.View(e.String(id))); n < len(room) {
			room[n], e.table.find(kind, id).value = 0, int32(e.Used)
			e.Used += n + 1
		}
	}
}

// HideTabs removes the strings that move by tab stops, as ncurses does on a line that expands tabs.
func (e *Entry) HideTabs() {
	if !e.IsText {
		e.set(tinfo.String, "ta", tinfo.Absent)
		e.set(tinfo.String, "bt", tinfo.Absent)
	}
}

// IsGeneric reports whether a terminfo entry stands for a kind of line, such as "unknown", rather
// than a terminal.
func (e *Entry) IsGeneric() bool {
	if e.IsText || e.SkipsView || !e.Has("gn") {
		return false
	}
	return !CanClearAndMove(e.HasString)
}

// CanClearAndMove reports whether an entry has the strings that show it to be a real terminal's.
func CanClearAndMove(hasString func(id string) bool) bool {
	return hasString("cl") && (hasString("cm") || hasString("do") && hasString("ho"))
}

// The size of a terminal that nothing gives one for.
const UsualLines, UsualColumns = 24, 80

// SetDefaultSize gives a terminfo entry that has no size the usual one.
func (e *Entry) SetDefaultSize() {
	if !e.IsText && e.number("li") <= 0 {
		e.SetSize(UsualLines, 0)
	}
	if !e.IsText && e.number("co") <= 0 {
		e.SetSize(0, UsualColumns)
	}
}

// setStandard reuses the slots of the last terminfo entry, since only their values differ.
func (e *Entry) setStandard(section *tinfo.Section) {
	if !e.hasStandardSlots {
		e.addStandardSlots()
	}
	slots := e.table.slots[1:]
	var room [512]int32 // This is more than the standard capabilities of any kind.
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		values := room[:tinfo.Count(kind)]
		section.Values(kind, values)
		own := slots[:len(values)]
		for i, value := range values {
			own[i].value = value
		}
		slots = slots[len(values):]
	}
	e.table.truncate(tinfo.Count(tinfo.Flag) + tinfo.Count(tinfo.Number) + tinfo.Count(tinfo.String))
}

// addStandardSlots gives each standard capability a slot, in order.
func (e *Entry) addStandardSlots() {
	e.table.truncate(0)
	// A later slot hides an earlier one, so ML is smglr rather than smgl.
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		for i := range tinfo.Count(kind) {
			e.table.add(kind, idOf(tinfo.Code(kind, i)), tinfo.Absent)
		}
	}
	e.hasStandardSlots = true
}

// addExtended adds each extended capability whose name has two characters and is not yet an id.
func (e *Entry) addExtended(section *tinfo.Section) {
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		for i := range section.Len(kind) {
			if name := section.Name(kind, i); len(name) == 2 &&
				e.table.find(kind, idOf(name)).id != idOf(name) {
				e.table.add(kind, idOf(name), section.Value(kind, i))
			}
		}
	}
}

// HasString reports whether the entry has a string, even an empty one.
func (e *Entry) HasString(code string) bool { return e.offset(code) >= 0 }

func (e *Entry) deriveFlags() {
	if e.HasString("le") {
		isBackspace := e.Get("le") == "\b"
		e.setFlag("bs", isBackspace)
		if !isBackspace {
			e.set(tinfo.String, "bc", e.offset("le"))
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
	if glitch := e.number("sg"); glitch >= 0 &&
		e.number("ug") == tinfo.Absent && e.HasString("us") {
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
	// A termcap program would use ic as well, and so insert twice.
	if e.HasString("im") && e.HasString("ei") {
		e.set(tinfo.String, "ic", tinfo.Absent)
	}
	for i := range Moves {
		e.moveString(&Moves[i])
	}
}

// Move is a string that termcap programs look for under another id than terminfo programs do.
type Move struct {
	From, To string
	Unless   []string // An entry that has any of these strings is left as it is.
}

// Moves lists the strings that the termcap view moves.
var Moves = [...]Move{
	{From: "i3", To: "i2"},
	{From: "r2", To: "rs", Unless: []string{"r1", "r3"}},
}

func (e *Entry) moveString(move *Move) {
	if e.HasString(move.From) && !e.HasString(move.To) &&
		!slices.ContainsFunc(move.Unless, e.HasString) {
		e.set(tinfo.String, move.To, e.offset(move.From))
		e.set(tinfo.String, move.From, tinfo.Absent)
	}
}

func isDigit(c byte) bool { return c-'0' <= 9 }
