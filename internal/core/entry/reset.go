package entry

import (
	"strings"

	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/parm"
	"libtermcap/internal/core/put"
	"libtermcap/pkg/tinfo"
)

// trimAttributeReset derives the capability "me" from sgr0. Both turn attributes off, but sgr0 may
// also leave the alternate character set, which termcap programs do not expect. The rules are those
// that ncurses 6.4 shows, quirks included. The work is done in the unused part of the storage,
// and "me" stays as it is if that space is too small.
func (e *Entry) trimAttributeReset() {
	if !e.HasString("me") || !e.HasString("sa") {
		return
	}
	sgr, sgr0, space := e.Get("sa"), e.Get("me"), e.Storage[e.Used:usableStorage-1]
	on, onOK := e.attributes(space, sgr, 1)
	space = space[len(on):]
	off, offOK := e.attributes(space, sgr, 0)
	space = space[len(off):]
	if !onOK || !offOK || len(space) <= len(sgr0) {
		return
	}
	reset := space[:copy(space, sgr0)]

	leave := e.Get("ae")
	moveToEnd(on, e.Get("as"))
	moveToEnd(off, leave)
	moveToEnd(reset, leave)
	if !resemble(put.View(off), put.View(reset)) || resemble(put.View(off), put.View(on)) {
		return
	}

	trimmed := off
	if from, to := findIgnoringDelays(put.View(off), leave); from < to {
		trimmed = cut(off, from, to)
	} else if from, to := findPrimaryFont(put.View(off)); from < to {
		trimmed = cut(off, from, to)
	} else if from := index(put.View(reset), put.View(off)); from >= 0 && len(reset) > len(off) {
		// ncurses cuts up to the length of off, not up to its end.
		trimmed = cut(reset, from, max(from, len(off)))
	}
	e.set(tinfo.String, "me", e.Used)
	e.Used += copy(e.Storage[e.Used:], trimmed) + 1
	e.Storage[e.Used-1] = 0
}

// attributes expands sgr with every attribute off, except that alternate says whether the alternate
// character set is on.
func (e *Entry) attributes(dst []byte, sgr string, alternate int32) (text []byte, ok bool) {
	numbers := [parm.MaxParams]int{8: int(alternate)}
	terminal := expand.Terminal{Variables: &e.Variables}
	n, err := terminal.Parm(dst, sgr, numbers[:], func(int) string { return "" })
	return dst[:n], err == nil
}

// moveToEnd is kept out of line for size, as cut is.
//
//go:noinline
func moveToEnd(text []byte, prefix string) {
	if strings.HasPrefix(put.View(text), prefix) {
		copy(text[copy(text, text[len(prefix):]):], prefix)
	}
}

// index is strings.Index for a few bytes. That function would bring in 3 KiB of code.
func index(text, part string) int {
	for i := range len(text) + 1 {
		if strings.HasPrefix(text[i:], part) {
			return i
		}
	}
	return -1
}

//go:noinline
func cut(text []byte, from, to int) []byte { return text[:from+copy(text[from:], text[to:])] }

// resemble reports whether one string starts the other, ignoring a zero at the start of a control
// sequence.
func resemble(a, b string) bool {
	if n := introducer(a); n > 0 && n == introducer(b) {
		a, b = a[n:], b[n:]
		if a == "" || b == "" || a[0] != b[0] {
			a, b = a[zero(a):], b[zero(b):]
		}
	}
	n := min(len(a), len(b))
	return n > 0 && a[:n] == b[:n]
}

// introducer returns the length of the CSI that starts text, or 0.
func introducer(text string) int {
	switch {
	case strings.HasPrefix(text, "\x1b["):
		return 2
	case strings.HasPrefix(text, "\xe9"): // ncurses takes the 8-bit CSI, octal 233, for decimal 233
		return 1
	}
	return 0
}

// zero returns the length of the parameter 0 that starts text, with its semicolon, or 0.
func zero(text string) int {
	switch {
	case strings.HasPrefix(text, "0;"):
		return 2
	case len(text) > 1 && text[0] == '0' && text[1]|0x20-'a' < 26:
		return 1
	}
	return 0
}

// findPrimaryFont locates an SGR 10 that comes first in text, or straight after an SGR 0.
func findPrimaryFont(text string) (from, to int) {
	from = introducer(text)
	if from == 0 || !strings.HasSuffix(text, "m") {
		return 0, 0
	}
	from += zero(text[from:])
	if !strings.HasPrefix(text[from:], "1") || zero(text[from+1:]) == 0 {
		return 0, 0
	}
	to = from + 1 + zero(text[from+1:])
	if text[from-1] == ';' {
		from--
	}
	return from, to
}

// findIgnoringDelays locates part in a longer text. Their delays must be in the same places but may
// differ in length. A delay at the end of part is not counted in the match.
func findIgnoringDelays(text, part string) (from, to int) {
	for from = 0; len(text) > len(part) && from <= len(text)-len(part); from++ {
		if n := matchIgnoringDelays(text[from:], part); n > 0 {
			return from, from + n
		}
	}
	return 0, 0
}

func matchIgnoringDelays(text, part string) (length int) {
	for at := 0; part != ""; {
		if at == len(text) || text[at] != part[0] {
			return 0
		}
		if inText, inPart := delay(text[at:]), delay(part); inText > 0 && inPart > 0 {
			length, at, part = at, at+inText, part[inPart:]
		} else {
			length, at, part = at+1, at+1, part[1:]
		}
	}
	return length
}

// delay returns the length of the delay that starts text, or 0. This is not the grammar of package
// padding: in this one comparison, ncurses knows neither decimals nor the *.
func delay(text string) int {
	if !strings.HasPrefix(text, "$<") {
		return 0
	}
	n := 2
	for n < len(text) && (isDigit(text[n]) || text[n] == '/') {
		n++
	}
	if n < len(text) && text[n] == '>' {
		n++
	}
	return n
}
