package ask

import (
	"slices"
	"strings"
	"sync"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/core/standard"
	"libtermcap/internal/terminfo"
	"libtermcap/pkg/tinfo"
)

// A terminal cannot list its capabilities, so each possible name must be asked for.

// ownNameQuery is the name under which a terminal gives its own name.
const ownNameQuery = "TN"

// firstNames show whether the terminal can describe itself at all.
var firstNames = []string{ownNameQuery, "cup"}

// These are extended capabilities that terminals' own entries have, and that the built-in entries
// may lack.
var (
	vendorsFlags  = strings.Fields("Tc Su fullkbd XF NQ")
	vendorsOthers = strings.Fields(`
		RGB U8 Sync Setulc Setulc1 ol setal setrgbf setrgbb Smol Rmol Smulx Hls Swd Sxl Rect Cmg
		Clmg Enmg Dsmg Enbp Dsbp Enfcs Dsfcs Eneks Dseks kxIN kxOUT fd fe rv xr RV XR TS`)
)

// builtinExtended returns the extended capabilities of all the built-in entries.
var builtinExtended = sync.OnceValue(func() (all []terminfo.Capability) {
	for terminal := range strings.FieldsSeq(builtin.Names) {
		all = append(all, builtinCapabilities(terminal)...)
	}
	return slices.DeleteFunc(all, func(c terminfo.Capability) bool { return !c.Extended })
})

func isExtendedFlag(name string) bool {
	return slices.Contains(vendorsFlags, name) ||
		slices.ContainsFunc(builtinExtended(), func(c terminfo.Capability) bool {
			return c.Name == name && c.Kind == tinfo.Flag
		})
}

// otherNames returns the standard names, and every extended name that is known to be in use.
func otherNames() []string {
	names := slices.Concat(vendorsFlags, vendorsOthers)
	for c := range standard.All {
		if !c.IsObsolete() {
			names = append(names, c.Name())
		}
	}
	for _, c := range builtinExtended() {
		names = append(names, c.Name)
	}
	// Keys with modifiers are numbered in a pattern, and no one entry has them all.
	for _, key := range strings.Fields("kUP kDN kLFT kRIT kHOM kEND kIC kDC kPRV kNXT kBEG") {
		for _, modifiers := range []string{"", "3", "4", "5", "6", "7", "8"} {
			names = append(names, key+modifiers)
		}
	}
	slices.Sort(names)
	return slices.DeleteFunc(slices.Compact(names), func(name string) bool {
		return slices.Contains(firstNames, name)
	})
}

// builtinCapabilities returns nothing for a terminal that is not built in.
func builtinCapabilities(terminal string) []terminfo.Capability {
	compiled := make([]byte, tinfo.MaxSize)
	compiled = compiled[:builtin.Load(compiled, terminal)]
	entry, err := terminfo.Decode(compiled)
	if err != nil {
		return nil
	}
	return entry.Without(terminfo.Capability.LacksValue).Capabilities
}
