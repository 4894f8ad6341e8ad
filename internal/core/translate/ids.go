// Package translate is the only place that converts between the two notations. It gives the
// terminfo view of an entry, which has its capabilities by terminfo's names and in terminfo's
// notation. The other way, it puts strings into termcap's own notation. It never allocates.
package translate

import (
	"slices"
	"strings"

	"libtermcap/internal/core/entry"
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
	// Like the keys, these ids are never sent through tputs.
	data = "CC G1 G2 G3 G4 GC GD GH GL GR GU GV K1 K2 K3 K4 K5 Km Lf XF XN ac bx iP if ko " +
		"l0 l1 l2 l3 l4 l5 l6 l7 l8 l9 la ma pc rf u6 u8 "
)

// isAmong has many callers, so it is kept out of line for size.
//
//go:noinline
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

// IsNonstandard reports whether an id is of no standard string, so that its use is unknown. It is
// seldom needed, so it does without package standard's table, which would add 4 KiB to libtermcap.
func IsNonstandard(id string) bool {
	for i := range tinfo.Count(tinfo.String) {
		if tinfo.Code(tinfo.String, i) == id {
			return false
		}
	}
	return true
}

// IsData reports whether a string can have neither delays nor codes. Most are keys, which are known
// by the first character of their ids.
func IsData(id string) bool {
	isKey := strings.IndexByte("kF@%&*#!", id[0]) >= 0 && id != "ks" && id != "ke"
	return isKey || isAmong(data, id)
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

// vendorIDs pairs ids of XENIX, AT&T, BSD, IBM, IRIS and Tektronix with the standard ones.
const vendorIDs = "GS as GE ae CF vi CO ve EE me EN @7 HM kh LD kL PD kN RT @8 PN po PS pf " +
	"BO mr CI vi CV ve DS mh XS mk sb sr kq %1 HS mh KA k; KB F1 KC F2 KD F3 KE F4 KF F5 BC Sb "

// standardID returns the id that means what a vendor's id of a string does, or "".
func standardID(id string, e *entry.Entry) string {
	if id == "PS" && !e.HasString("PN") {
		return "" // Today this starts a paste.
	}
	for rest := vendorIDs; rest != ""; rest = rest[len("GS as "):] {
		if rest[:2] == id {
			return rest[3:5]
		}
	}
	return ""
}
