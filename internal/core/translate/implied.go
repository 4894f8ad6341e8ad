package translate

import (
	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/expand"
	"libtermcap/pkg/tinfo"
)

// Termcap programs assume some strings that an entry does not mention, and terminfo programs do
// not. The rules here are those that ncurses' tic shows.

// tabWidth is the distance between the tab stops that the flag pt implies.
const tabWidth = 8

// addImplied gives the view whatever a text entry implies and does not state.
func (v *View) addImplied(e *entry.Entry) {
	give := func(id string, parts ...piece) {
		v.imply(e, id, v.translator.join(e, v.scratch[:], parts))
	}
	v.addImpliedByKeys(e)
	v.addImpliedLineDrawing(e)
	cr, lineFeed := own(e, "cr", piece{"", "\r", "dC"}), piece{"", "\n", "dN"}
	if e.HasString("nl") {
		lineFeed = piece{id: "nl"}
	}
	if !e.Has("nc") && !e.Has("xr") {
		give("cr", cr)
	}
	if e.Has("bs") || number(e, "dB") > 0 {
		give("le", piece{"", "\b", "dB"})
	} else {
		give("le", piece{id: "bc"})
	}

	var down, scroll piece
	if lineFeed.id != "" || !e.Has("NL") {
		down = lineFeed
	}
	if lineFeed.id == "" && !e.Has("NL") && !e.Has("ns") {
		scroll = lineFeed
	}
	give("do", down)
	give("sf", scroll)
	switch down, scroll := own(e, "do", down), own(e, "sf", scroll); {
	case e.Has("NL"):
		give("nw", piece{"", "\n", "dN"})
	case cr.exists(e) && scroll.exists(e):
		give("nw", cr, scroll)
	case cr.exists(e) && down.exists(e):
		give("nw", cr, down)
	}

	give("ta", piece{"", "\t", "dT"})
	give("bl", piece{text: "\a"})
	if !e.Has("hc") {
		give("kb", piece{text: "\b"})
		give("kl", piece{text: "\b"})
		give("kd", piece{text: "\n"})
	}
	give("i3", piece{id: "i2"})
	give("r2", piece{id: "rs"})
	if e.Has("pt") && !e.Mentions("it") {
		v.supply(tinfo.Number, "it", tabWidth)
	}
}

func (v *View) imply(e *entry.Entry, id, value string) {
	if value != "" && !settles(e, id) {
		v.supply(tinfo.String, id, v.store(value))
	}
}

// keys pairs each string that ko may list with the key that then sends it.
const keys = "al kA bt kB cd kS ce kE cl kC dc kD dl kL do kd ei kM ho kh ic kI im kI le kl nd kr " +
	"nl @8 st kT up ku "

// addImpliedByKeys reads ko, a list of the strings that the terminal also has a key for.
func (v *View) addImpliedByKeys(e *entry.Entry) {
	for rest := keys; rest != ""; rest = rest[len("al kA "):] {
		id, key := rest[:2], rest[3:5]
		for list := e.Get("ko"); len(list) >= 2; list = list[min(len("al,"), len(list)):] {
			if list[:2] == id {
				v.imply(e, key, expand.Motion(e.Get(id), true))
			}
		}
	}
}

// VT100LineDrawing is the acsc that an alternate character set is assumed to have.
const VT100LineDrawing = "``aaffggiijjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~"

// addImpliedLineDrawing takes XENIX's strings for single lines, or else assumes the VT100's map.
func (v *View) addImpliedLineDrawing(e *entry.Entry) {
	const xenix = "G4j G1k G2l G3m GCn GHq GRt GLu GUv GDw GVx "
	pairs := text{room: v.scratch[:]}
	for rest := xenix; rest != ""; rest = rest[len("G4j "):] {
		if character := e.Get(rest[:2]); len(character) == 1 {
			pairs.add(rest[2:3], character)
		}
	}
	canShift := e.HasString("as") && e.HasString("ae") || e.HasString("GS") && e.HasString("GE")
	if pairs.length == 0 && canShift {
		pairs.add(VT100LineDrawing)
	}
	v.imply(e, "ac", pairs.String())
}

// piece is the entry's own string with an id, or else some text with the delay that a number gives.
type piece struct{ id, text, delay string }

func number(e *entry.Entry, id string) int32 { return e.Number(entry.MakeID(id[0], id[1])) }

// settles reports whether an entry gives or cancels a string. tic takes a flag with its id for an
// empty one, and ignores a number.
func settles(e *entry.Entry, id string) bool {
	return e.HasString(id) || e.Mentions(id) && number(e, id) < 0
}

// own prefers the entry's own string, or its cancellation, to a default.
func own(e *entry.Entry, id string, otherwise piece) piece {
	if settles(e, id) {
		return piece{id: id}
	}
	return otherwise
}

func (p piece) exists(e *entry.Entry) bool { return p.text != "" || p.id != "" && e.Get(p.id) != "" }

func (t *Translator) join(e *entry.Entry, dst []byte, parts []piece) string {
	all := text{room: dst}
	for _, p := range parts {
		if p.id != "" {
			all.length += t.String(dst[min(all.length, len(dst)):], p.id, e.Get(p.id))
		}
		all.add(p.text)
		if p.delay == "" {
			continue
		}
		if delay := number(e, p.delay); delay > 0 {
			all.addNumber("$<", delay, ">")
		}
	}
	if all.length > len(dst) {
		return ""
	}
	return all.String()
}
