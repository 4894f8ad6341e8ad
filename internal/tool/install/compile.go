package install

import (
	"encoding/base64"

	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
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
	isFit := func(name string) bool { return name == entry.Name || IsFitName(name) }
	t.Names, changes.UnfitNames = terminfo.SplitNames(t.Names, isFit)
	if isLegacy {
		t, changes.Clamped, changes.Dropped, err = t.Legacy()
	}
	return t, changes, err
}

// Encode returns a compiled entry in the form that $TERMINFO takes.
func Encode(compiled []byte) string { return "b64:" + base64.URLEncoding.EncodeToString(compiled) }
