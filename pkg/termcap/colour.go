package termcap

import (
	"slices"

	"libtermcap/internal/convert"
	"libtermcap/pkg/tinfo"
)

// keepColour fixes the classic values of an entry whose formats for colour could not be converted whole. It puts in
// simpler formats, and lowers the numbers of colours and of pairs to what those can set.
func (e *Entry) keepColour(classic map[key]any) {
	coloursKey, pairsKey := key{"Co", tinfo.Number}, key{"pa", tinfo.Number}
	colours, _ := e.Num("Co")
	settable := colours
	for _, id := range []string{"AF", "AB"} {
		format, exists := e.Str(id)
		if !exists || classic[key{id, tinfo.String}] != nil {
			continue
		}
		if simpler, count := convert.ColourToClassic(format, colours, e.isText); count > 0 {
			classic[key{id, tinfo.String}] = simpler
			settable = min(settable, count)
		}
	}

	switch pairs, hasPairs := e.Num("pa"); {
	case setsColour(e.values) && !setsColour(classic):
		delete(classic, coloursKey)
		delete(classic, pairsKey)
	case settable < colours && hasPairs:
		classic[coloursKey], classic[pairsKey] = settable, min(pairs, settable*settable)
	case settable < colours:
		classic[coloursKey] = settable
	}
}

func setsColour(values map[key]any) bool {
	return slices.ContainsFunc([]string{"AF", "AB", "Sf", "Sb", "sp"}, func(id string) bool {
		return values[key{id, tinfo.String}] != nil
	})
}
