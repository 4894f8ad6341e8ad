package translate

import "libtermcap/internal/core/entry"

// Termcap programs assume some strings that an entry does not mention, and terminfo programs do not. The rules here are
// those that ncurses' tic shows.

// TabWidth is the distance between the tab stops that the flag pt implies.
const TabWidth = 8

// Implied calls visit for each string that a text entry implies, in terminfo's notation. The strings are written to dst,
// and one that does not fit is left out. It also reports whether the entry implies tab stops.
func (t *Translator) Implied(e *entry.Entry, dst []byte, visit func(id, value string)) (hasTabs bool) {
	give := func(id string, parts ...piece) {
		if value := t.join(e, dst, parts); value != "" && !settles(e, id) {
			visit(id, value)
		}
	}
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
	return e.Has("pt") && !e.Mentions("it")
}

// piece is the entry's own string with an id, or else some text with the delay that a number gives.
type piece struct{ id, text, delay string }

func number(e *entry.Entry, id string) int32 { return e.Number(entry.MakeID(id[0], id[1])) }

// settles reports whether an entry gives or cancels a string. tic takes a flag with its id for an empty one, and
// ignores a number.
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
