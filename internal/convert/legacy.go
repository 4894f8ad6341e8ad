package convert

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"libtermcap/internal/convert/standard"
	"libtermcap/pkg/tinfo"
)

// LegacyLimit is the size of the largest compiled entry that ncurses read before 6.1.
const LegacyLimit = 4096

// IsLegacy reports whether a compiled entry is in the form that every reader takes: it has 16-bit numbers, and at most
// [LegacyLimit] bytes.
func IsLegacy(compiled []byte) bool {
	const magic16 = "\x1a\x01"
	return bytes.HasPrefix(compiled, []byte(magic16)) && len(compiled) <= LegacyLimit
}

// MakeLegacy clamps the numbers to 16 bits, and drops the least useful strings until the entry fits in [LegacyLimit].
// It returns the names of both.
func (t *Terminfo) MakeLegacy() (clamped, dropped []string, err error) {
	for i := range t.Capabilities {
		if c := &t.Capabilities[i]; c.Number > math.MaxInt16 {
			c.Number = math.MaxInt16
			clamped = append(clamped, c.Name)
		}
	}

	// Among equally useful strings the longest goes first, so that as few as possible are lost.
	expendable := slices.DeleteFunc(slices.Clone(t.Capabilities), func(c tinfo.Capability) bool {
		return !c.Extended && (c.Kind != tinfo.String || usefulnessByName(c) == indispensable)
	})
	slices.SortStableFunc(expendable, func(a, b tinfo.Capability) int {
		return cmp.Or(usefulnessByName(a)-usefulnessByName(b), len(b.Text)-len(a.Text))
	})
	for {
		compiled, err := t.Compile()
		switch {
		case IsLegacy(compiled):
			return clamped, dropped, nil
		case err != nil && !errors.Is(err, tinfo.ErrTooLarge):
			return nil, nil, err
		case len(expendable) == 0:
			return nil, nil, fmt.Errorf("terminal %.64q: what a program cannot do without takes over %d bytes", t.Name, LegacyLimit)
		}
		for _, name := range withPartner(expendable[0].Name) {
			if t.Remove(name) {
				dropped = append(dropped, name)
			}
		}
		expendable = expendable[1:]
	}
}

// withPartner adds to the name of a string that leaves a mode, such as rmxx, the one that enters it. Without the first,
// a program could not undo the second.
func withPartner(name string) []string {
	for leave, enter := range map[string]string{"rm": "sm", "Rm": "Sm", "Ds": "En", "BD": "BE", "Se": "Ss", "Cr": "Cs"} {
		if mode, found := strings.CutPrefix(name, leave); found {
			return []string{name, enter + mode}
		}
	}
	return []string{name}
}

// usefulnessByName ranks the extended capabilities last, since old programs do not know them.
func usefulnessByName(c tinfo.Capability) int {
	if c.Extended {
		return -1
	}
	if c.Name == "sgr" { // curses sets attributes with it, although termcap programs do not.
		return indispensable
	}
	s, _ := standard.Named(c.Name)
	return usefulness(s.ID)
}
