package convert

import (
	"slices"
	"strconv"
	"strings"

	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/database"
	"libtermcap/pkg/tinfo"
)

// The formats that set a colour mostly have branches, as for the first 8 colours, the next 8 and
// the rest. The classic notation has no branches, but the format of a single branch may do.

// indexedColours are ISO 8613-6's ways to pick a colour by its number. A terminal that takes one for
// the colours from 16 on takes it for the first 16 too.
var indexedColours = []string{"\x1b[38;5;%dm", "\x1b[48;5;%dm", "\x1b[38:5:%dm", "\x1b[48:5:%dm"}

// ColourToClassic finds a classic format for some of the colours that a terminfo format can set. It
// returns how many colours that is, counting from colour 0, or 0 if it finds no format.
func ColourToClassic(format string, colours int, fromText bool) (classic string, count int) {
	const basic, bright, indexed = 8, 16, 256
	if !expand.NamesParameters(format) {
		return "", 0
	}
	room := make([]byte, len(format)+translate.ClassicGrowth)
	delayEnd, end, _ := translate.GatherDelays(room, format, fromText)
	delay, format := string(room[:delayEnd]), string(room[delayEnd:end])
	if bright < colours && colours <= indexed {
		if classic := decimalFormat(format, bright, colours); slices.Contains(indexedColours, classic) {
			return delay + classic, colours
		}
	}
	count = min(colours, basic)
	if classic := decimalFormat(format, 0, count); count > 1 && strings.HasPrefix(classic, "\x1b") {
		return delay + classic, count
	}
	return "", 0
}

// decimalFormat returns a format with one %d that sends the same as another for the values
// from..to-1, or "".
func decimalFormat(format string, from, to int) string {
	sample, _ := expandAt(format, from)
	digits := strconv.Itoa(from)
	for i := range len(sample) {
		after, found := strings.CutPrefix(sample[i:], digits)
		if !found || strings.Contains(sample, "%") {
			continue
		}
		if candidate := sample[:i] + "%d" + after; sendSame(format, candidate, from, to) {
			return candidate
		}
	}
	return ""
}

func expandAt(format string, value int) (string, bool) {
	return translate.ExpandAt(make([]byte, len(format)+translate.ClassicGrowth), format, value, 0)
}

func sendSame(a, b string, from, to int) bool {
	for value := from; value < to; value++ {
		first, firstOK := expandAt(a, value)
		second, secondOK := expandAt(b, value)
		if !firstOK || !secondOK || first != second {
			return false
		}
	}
	return true
}

// keepColour fixes the classic values of an entry whose formats for colour could not be converted
// whole. It puts in simpler formats, and lowers the numbers of colours and of pairs to what those
// can set.
func keepColour(e *database.Entry, classic database.Values) {
	coloursKey := database.Key{ID: "Co", Kind: tinfo.Number}
	pairsKey := database.Key{ID: "pa", Kind: tinfo.Number}
	colours, _ := e.Num("Co")
	settable := colours
	for _, id := range []string{"AF", "AB"} {
		format, exists := e.Str(id)
		if !exists || classic[database.Key{ID: id, Kind: tinfo.String}] != nil {
			continue
		}
		if simpler, count := ColourToClassic(format, colours, e.IsText); count > 0 {
			classic[database.Key{ID: id, Kind: tinfo.String}] = simpler
			settable = min(settable, count)
		}
	}

	switch pairs, hasPairs := e.Num("pa"); {
	case setsColour(e.Values) && !setsColour(classic):
		delete(classic, coloursKey)
		delete(classic, pairsKey)
	case settable < colours && hasPairs:
		classic[coloursKey], classic[pairsKey] = settable, min(pairs, settable*settable)
	case settable < colours:
		classic[coloursKey] = settable
	}
}

func setsColour(values database.Values) bool {
	return slices.ContainsFunc([]string{"AF", "AB", "Sf", "Sb", "sp"}, func(id string) bool {
		return values[database.Key{ID: id, Kind: tinfo.String}] != nil
	})
}
