package install

import (
	"encoding/base64"

	"libtermcap/internal/database"
)

// Changes lists what had to be changed for other programs to load an entry.
type Changes struct {
	WasGeneric       bool     // The flag gn is left out.
	UnfitNames       []string // These aliases are left out.
	Clamped, Dropped []string // The legacy format has no room for these capabilities as they were.
}

// Compile returns an entry as a compiled terminfo file that ncurses will load.
func Compile(entry *database.Entry, legacy bool) (data []byte, changes Changes, err error) {
	t := entry.Terminfo()
	// ncurses refuses a generic entry. Termcap never did, so a child of "unknown" may well have inherited the flag.
	changes.WasGeneric = t.Remove("gn")
	t.Names = nil
	for _, name := range entry.Names {
		if name == entry.Name || IsFitName(name) {
			t.Names = append(t.Names, name)
		} else {
			changes.UnfitNames = append(changes.UnfitNames, name)
		}
	}
	if legacy {
		changes.Clamped, changes.Dropped, err = t.MakeLegacy()
	}
	if err != nil {
		return nil, changes, err
	}
	data, err = t.Compile()
	return data, changes, err
}

// Encode returns a compiled entry in the form that $TERMINFO takes.
func Encode(compiled []byte) string { return "b64:" + base64.URLEncoding.EncodeToString(compiled) }
