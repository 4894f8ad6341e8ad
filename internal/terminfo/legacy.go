package terminfo

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"libtermcap/pkg/tinfo"
)

// Legacy returns a copy whose numbers are clamped to 16 bits, and which lacks the least useful
// capabilities as far as it must to fit in [tinfo.MaxLegacySize]. It also returns the names of both.
func (e *Entry) Legacy() (fitted *Entry, clamped, dropped []string, err error) {
	fitted = e.Without(Capability.LacksValue)
	var candidates []Candidate
	for i, c := range fitted.Capabilities {
		if c.Number > math.MaxInt16 {
			fitted.Capabilities[i].Number = math.MaxInt16
			clamped = append(clamped, c.Name)
		}
		switch usefulness := Usefulness(c.Name); {
		case c.Extended: // Old programs do not know these.
			candidates = append(candidates, Candidate{c.Name, "", len(c.Text), -1})
		case c.Name == "sgr": // curses sets attributes with it, although termcap programs do not.
		case usefulness < Essential && (c.Kind == tinfo.String || listedGroups()[c.Name] != ""):
			candidates = append(candidates, Candidate{c.Name, "", len(c.Text), usefulness})
		}
	}

	for groups := LeastUsefulFirst(candidates); ; groups = groups[1:] {
		compiled, err := fitted.Compile()
		switch {
		case tinfo.IsLegacy(compiled):
			return fitted, clamped, dropped, nil
		case err != nil && !errors.Is(err, tinfo.ErrTooLarge):
			return nil, nil, nil, err
		case len(groups) == 0:
			const message = "terminal %.64q: what a program cannot do without takes over %d bytes"
			return nil, nil, nil, fmt.Errorf(message, e.Name, tinfo.MaxLegacySize)
		}
		for _, c := range groups[0] {
			dropped = append(dropped, c.Name)
		}
		group := dropped[len(dropped)-len(groups[0]):]
		fitted = fitted.Without(func(c Capability) bool { return slices.Contains(group, c.Name) })
	}
}
