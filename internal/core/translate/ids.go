// Package translate gives the terminfo view of an entry: its capabilities by terminfo's names, and
// in terminfo's notation. It is the only place that turns termcap text into terminfo, and never
// allocates.
package translate

import (
	"slices"
	"strings"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/standard"
	"libtermcap/pkg/tinfo"
)

// Each id in these lists has a blank after it, even the last, because isAmong steps by three bytes.
const (
	// Programs expand these ids with tgoto, where a third value is the first one again.
	cursorFormats = "AB AF AL CM DC DI DL DO Gm IC LE ML MT QD RI S1 SF SR Sb Sf UP WG " +
		"Xy YI YZ Yw Yz ZA ZB ZC ZD ZY Zc Zf Zg Zh Zi Zj Zl Zm Zn Zp Zt Zy " +
		"ch cm cs cv ec pO pk pl pn px rp sp ts "
	// These ids take more than two values.
	listFormats = "CW Ic Ip SC Yx ZE Zq Zr cS sA sa wi xl "
	// Like the keys and their labels, these ids are never sent through tputs.
	data = "CC G1 G2 G3 G4 GC GD GH GL GR GU GV Lf XF XN ac bx iP if ko ma pc rf u6 u8 "
)

func isAmong(list, id string) bool {
	for ; list != ""; list = list[3:] {
		if list[:2] == id {
			return true
		}
	}
	return false
}

// IsFormat reports whether programs expand the string with an id. In any other, % is just a
// character.
func IsFormat(id string) bool { return isAmong(cursorFormats, id) || isAmong(listFormats, id) }

// IsNonstandard reports whether an id is of no standard string, so that its use is unknown.
func IsNonstandard(id string) bool { return standard.IndexOf(tinfo.String, id) < 0 }

// IsData reports whether a string can have neither delays nor codes.
func IsData(id string) bool {
	i := standard.IndexOf(tinfo.String, id)
	if i < 0 {
		return false
	}
	name := tinfo.Name(tinfo.String, i)
	return name[0] == 'k' || strings.HasPrefix(name, "lf") || isAmong(data, id)
}

// modernID moves a string to where terminfo programs look for it, if the termcap view will move it
// back.
func modernID(id string, hasString func(id string) bool) string {
	for i := range entry.Moves {
		if move := &entry.Moves[i]; id == move.To && !hasString(move.From) &&
			!slices.ContainsFunc(move.Unless, hasString) {
			return move.From
		}
	}
	return id
}
