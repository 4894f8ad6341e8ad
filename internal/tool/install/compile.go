package install

import (
	"encoding/base64"
	"fmt"
	"strings"
	"sync"

	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/tool/ncurses"
	"libtermcap/pkg/tinfo"
)

// Changes lists what had to be changed for other programs to load an entry.
type Changes struct {
	WasGeneric       bool     // The flag gn is left out.
	UnfitNames       []string // These aliases are left out.
	Clamped, Dropped []string // The legacy format has no room for these capabilities as they were.
}

// Prepare returns an entry in a form that ncurses will load.
func Prepare(entry *database.Entry, isLegacy bool) (t *terminfo.Entry, changes Changes, err error) {
	changes.WasGeneric = entry.Flag("gn")
	t = entry.Terminfo().Without(func(c terminfo.Capability) bool { return c.Name == "gn" })
	isFit := func(name string) bool { return name == entry.Name || terminfo.IsFileName(name) }
	t.Names, changes.UnfitNames = terminfo.SplitNames(t.Names, isFit)
	if isLegacy {
		t, changes.Clamped, changes.Dropped, err = t.Legacy()
	}
	return t, changes, err
}

// NeedsLegacy reports whether the machine's ncurses refuses the entry as it is.
func NeedsLegacy(entry *database.Entry, probe ncurses.Probe) bool {
	prepared, _, _ := Prepare(entry, false)
	data, err := prepared.Compile()
	return err == nil && !tinfo.IsLegacy(data) && probe.Refuses(data)
}

// Encode returns a compiled entry in the form that $TERMINFO takes.
func Encode(compiled []byte) string { return "b64:" + base64.URLEncoding.EncodeToString(compiled) }

// Compiled is what tic makes of an entry.
type Compiled struct {
	Names []string
	Unfit []string // the aliases that cannot be file names, and so are not among Names
	Data  []byte
}

// Compile compiles an entry as tic does. It may respell the entry's formats.
func Compile(whole *terminfo.Entry, keepsExtensions bool) (c Compiled, err error) {
	if !terminfo.IsFileName(whole.Names[0]) {
		return c, unfitName(whole.Names[0])
	}
	c.Names, c.Unfit = terminfo.SplitNames(whole.Names, terminfo.IsFileName)
	if !keepsExtensions {
		whole = whole.Without(terminfo.Capability.IsExtension)
	}
	shortenConstants(whole)
	c.Data, err = whole.Compile()
	return c, err
}

// shortConstants replaces the number of each printable character with that character. It leaves out
// \ and %, which a reader could take for the start of an escape or a code.
var shortConstants = sync.OnceValue(func() *strings.Replacer {
	var pairs []string
	for c := ' '; c <= '~'; c++ {
		if c != '\\' && c != '%' {
			pairs = append(pairs, fmt.Sprintf("%%{%d}", c), fmt.Sprintf("%%'%c'", c))
		}
	}
	return strings.NewReplacer(pairs...)
})

// shortenConstants writes %{32} as %' ', so that the bytes are those of ncurses' tic.
func shortenConstants(e *terminfo.Entry) {
	for i, c := range e.Capabilities {
		if !c.Extended && strings.Contains(c.Text, "%{") && !strings.Contains(c.Text, "%%{") {
			e.Capabilities[i].Text = shortConstants().Replace(c.Text)
		}
	}
}
