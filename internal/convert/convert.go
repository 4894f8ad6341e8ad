// Package convert turns a capability's string from termcap's notation into terminfo's, and back where that can be done.
package convert

import (
	"slices"
	"strings"

	"libtermcap/pkg/tinfo"
)

// TerminfoName returns the name of the standard capability that answers for an id, or "".
func TerminfoName(kind tinfo.Kind, id string) string {
	// Backwards, because of two capabilities with one id the later is the one that answers.
	for i := tinfo.Count(kind) - 1; i >= 0; i-- {
		if tinfo.Code(kind, i) == id {
			return tinfo.Name(kind, i)
		}
	}
	return ""
}

// Standard returns the kind and the id of the standard capability with a terminfo name. The id is "" if there is none.
func Standard(name string) (kind tinfo.Kind, id string) {
	for kind = tinfo.Flag; kind <= tinfo.String; kind++ {
		for i := range tinfo.Count(kind) {
			if tinfo.Name(kind, i) == name {
				return kind, tinfo.Code(kind, i)
			}
		}
	}
	return 0, ""
}

var (
	// Programs expand these with tgoto, whose two values come round again.
	cursorFormats = strings.Fields("AB AF AL CM DC DI DL DO Gm IC LE ML MT QD RI S1 SF SR Sb Sf UP WG Xy YI YZ Yw Yz ZA ZB ZC " +
		"ZD ZY Zc Zf Zg Zh Zi Zj Zl Zm Zn Zp Zt Zy ch cm cs cv ec pO pk pl pn px rp sp ts")
	// These take more than two.
	listFormats = strings.Fields("CW Ic Ip SC Yx ZE Zq Zr cS sA sa wi xl")
	// With the keys and their labels, these are never sent through tputs.
	data = strings.Fields("CC G1 G2 G3 G4 GC GD GH GL GR GU GV Lf XF XN ac bx iP if ko ma pc rf u6 u8")
)

// IsFormat reports whether programs expand the string with an id. In any other, % is just a character.
func IsFormat(id string) bool {
	return slices.Contains(cursorFormats, id) || slices.Contains(listFormats, id)
}

// isData reports whether a string can have neither delays nor codes.
func isData(id string) bool {
	name := TerminfoName(tinfo.String, id)
	return strings.HasPrefix(name, "k") || strings.HasPrefix(name, "lf") || slices.Contains(data, id)
}
