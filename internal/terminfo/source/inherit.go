package source

import (
	"slices"

	"libtermcap/internal/core/translate"
	"libtermcap/internal/terminfo"
	"libtermcap/pkg/tinfo"
)

// Inherit joins an entry with its parents. The entry's own fields come first, and then each
// parent's in turn. What a parent cancels is absent, whatever the later parents say.
func Inherit(own *terminfo.Entry, parents []*terminfo.Entry) *terminfo.Entry {
	if len(parents) == 0 {
		return own
	}
	all := slices.Clone(own.Capabilities)
	positions, ownCancels := map[capabilityKey]int{}, map[string]int{}
	for i, c := range all {
		positions[capabilityKey{c.Name, c.Kind}] = i
		if c.Extended && c.State == tinfo.Cancelled {
			ownCancels[c.Name] = i
		}
	}
	for _, parent := range parents {
		for _, c := range parent.Capabilities {
			key := capabilityKey{c.Name, c.Kind}
			if i, isCancelled := ownCancels[c.Name]; isCancelled {
				all[i].Kind = c.Kind // Only the parent shows the kind of an extended name.
			} else if i, isListed := positions[key]; isListed && all[i].State == tinfo.Absent {
				all[i] = c
			} else if !isListed && !isCancelledString(c, all, positions) {
				positions[key] = len(all)
				all = append(all, c)
			}
		}
	}

	whole := *own
	whole.Capabilities = all[:len(own.Capabilities)]
	for _, c := range all[len(own.Capabilities):] {
		if c.State == tinfo.Cancelled {
			c.State = tinfo.Absent
		}
		if c.Extended || !c.LacksValue() {
			whole.Capabilities = append(whole.Capabilities, c)
		}
	}
	return &whole
}

// isCancelledString reports whether an earlier parent has cancelled an extended flag or number
// without knowing its kind.
func isCancelledString(
	c terminfo.Capability, all []terminfo.Capability, positions map[capabilityKey]int,
) bool {
	i, isListed := positions[capabilityKey{c.Name, tinfo.String}]
	return c.Extended && isListed && all[i].State == tinfo.Cancelled
}

// Difference is the reverse of [Inherit]. It returns what an entry must state, besides its parents.
func Difference(whole *terminfo.Entry, parents []*terminfo.Entry) *terminfo.Entry {
	inherited := Inherit(new(terminfo.Entry), parents).Without(terminfo.Capability.LacksValue)
	own := whole.Without(func(c terminfo.Capability) bool {
		return c.LacksValue() || inherited.Find(c.Name) == c
	})
	for _, c := range inherited.Capabilities {
		if !whole.Has(c.Name) {
			cancel := terminfo.Capability{Name: c.Name, Kind: c.Kind, Extended: c.Extended,
				State: tinfo.Cancelled}
			own.Capabilities = append(own.Capabilities, cancel)
		}
	}
	return own
}

// withLineDrawing assumes the VT100's map for an alternate character set that has none.
func withLineDrawing(e *terminfo.Entry) *terminfo.Entry {
	if !e.Has("smacs") || !e.Has("rmacs") || e.Find("acsc").State != tinfo.Absent {
		return e
	}
	assumed := terminfo.Capability{Name: "acsc", Kind: tinfo.String, Text: translate.VT100LineDrawing}
	whole := *e
	whole.Capabilities = append(slices.Clip(e.Capabilities), assumed)
	return &whole
}
