// Package convert turns an entry from termcap's dialect into terminfo's, and back where that can be done.
//
// [Entry] is an entry on the heap. terminfo.go and text.go convert one whole, and the files named string_to_* convert
// the % codes and delays of one string.
package convert

import (
	"slices"
	"strings"

	"libtermcap/internal/convert/standard"
	"libtermcap/pkg/tinfo"
)

var (
	// Programs expand these ids with tgoto, where a third value is the first one again.
	cursorFormats = strings.Fields("AB AF AL CM DC DI DL DO Gm IC LE ML MT QD RI S1 SF SR Sb Sf UP WG Xy YI YZ Yw Yz ZA ZB ZC " +
		"ZD ZY Zc Zf Zg Zh Zi Zj Zl Zm Zn Zp Zt Zy ch cm cs cv ec pO pk pl pn px rp sp ts")
	// These ids take more than two values.
	listFormats = strings.Fields("CW Ic Ip SC Yx ZE Zq Zr cS sA sa wi xl")
	// Like the keys and their labels, these ids are never sent through tputs.
	data = strings.Fields("CC G1 G2 G3 G4 GC GD GH GL GR GU GV Lf XF XN ac bx iP if ko ma pc rf u6 u8")
)

// IsFormat reports whether programs expand the string with an id. In any other, % is just a character.
func IsFormat(id string) bool {
	return slices.Contains(cursorFormats, id) || slices.Contains(listFormats, id)
}

// isVendors reports whether an id is of no standard string, so that nothing is known about its use.
func isVendors(id string) bool { return standard.NameOf(tinfo.String, id) == "" }

// isData reports whether a string can have neither delays nor codes.
func isData(id string) bool {
	name := standard.NameOf(tinfo.String, id)
	return strings.HasPrefix(name, "k") || strings.HasPrefix(name, "lf") || slices.Contains(data, id)
}
