package ask

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"

	"libtermcap/internal/convert/standard"
	"libtermcap/internal/core/builtin"
	"libtermcap/pkg/tinfo"
)

// Description is an entry built from a terminal's answers.
type Description struct {
	OwnName      string // what the terminal calls itself, if it says
	Capabilities []tinfo.Capability
	Supplied     []Supplied
}

// Supplied is a group of flags that the terminal did not answer for.
type Supplied struct {
	Names  []string
	Source string // a phrase that says where they came from
}

// needed is what no full-screen program can do without. A terminal that lacks any of these has not described itself.
var needed = []string{"cup", "clear", "el", "sgr0"}

var terminalName = regexp.MustCompile(`^\w[\w.+-]{0,63}$`)

func interpret(heard *replies, name string) (*Description, error) {
	d := new(Description)
	if own := heard.values[ownNameQuery].text; terminalName.MatchString(own) {
		d.OwnName = own
	}
	for _, name := range slices.Sorted(maps.Keys(heard.values)) {
		if c, ok := capability(name, heard.values[name]); ok && name != ownNameQuery {
			d.Capabilities = append(d.Capabilities, c)
		}
	}
	for _, name := range needed {
		if d.find(name).Text == "" {
			return nil, fmt.Errorf("%w: it gave %d capabilities, and not %s", ErrTooLittle, len(d.Capabilities), name)
		}
	}
	// Terminals answer for RGB to say how many bits their colours have. In an entry, RGB means that setaf takes those bits.
	if d.find("colors").Number <= 256 {
		d.Capabilities = slices.DeleteFunc(d.Capabilities, func(c tinfo.Capability) bool { return c.Name == "RGB" })
	}
	if !heard.hasAnyFlag() {
		d.supplyFlags(cmp.Or(d.OwnName, name), heard.hasKeyboardProtocol)
	}
	return d, nil
}

// capability takes the kind of an extended capability from the form of its answer.
func capability(name string, a answer) (c tinfo.Capability, ok bool) {
	number, err := strconv.ParseUint(a.text, 10, 31)
	known, isStandard := standard.Named(name)
	c = tinfo.Capability{Name: name, Kind: known.Kind, Extended: !isStandard}
	switch {
	case isStandard:
	case a.text == "":
		c.Kind = tinfo.Flag
	case err == nil:
		c.Kind = tinfo.Number
	default:
		c.Kind = tinfo.String
	}
	switch c.Kind {
	case tinfo.Number:
		c.Number = int32(number)
		return c, err == nil
	case tinfo.String:
		c.Text = decodeString(a.text)
		return c, a.hasValue
	}
	return c, true
}

// find returns the zero value for a capability that the description lacks.
func (d *Description) find(name string) tinfo.Capability {
	if i := slices.IndexFunc(d.Capabilities, func(c tinfo.Capability) bool { return c.Name == name }); i >= 0 {
		return d.Capabilities[i]
	}
	return tinfo.Capability{}
}

// impliedFlags gives the flag that goes with having a string.
var impliedFlags = []struct{ text, flag string }{
	{"initc", "ccc"}, {"tsl", "hs"}, {"Smulx", "Su"}, {"setrgbf", "Tc"}, {"kxIN", "XF"},
}

// usualFlags are true of every emulator that follows xterm. They say that lines wrap as on a VT100, that the cursor may
// move in any mode, that there is a Meta key, and that there is no pad character.
var usualFlags = []string{"am", "xenl", "mir", "msgr", "km", "npc"}

// supplyFlags serves a terminal such as kitty, which answers for no flag at all.
func (d *Description) supplyFlags(name string, hasKeyboardProtocol bool) {
	var implied, builtIn []string
	for _, rule := range impliedFlags {
		if d.find(rule.text).Text != "" {
			implied = append(implied, rule.flag)
		}
	}
	if hasKeyboardProtocol {
		implied = append(implied, "fullkbd")
	}
	// An extended flag may stand for a feature that is newer than this version of the terminal.
	for _, c := range builtinCapabilities(name) {
		if c.Kind == tinfo.Flag && !c.Extended && c.Name[0] != 'O' {
			builtIn = append(builtIn, c.Name)
		}
	}
	d.supply(implied, "inferred from its other answers")
	d.supply(builtIn, "taken from the built-in entry "+cmp.Or(builtin.Substitute(name), name))
	d.supply(usualFlags, "assumed, as in xterm")
}

func (d *Description) supply(flags []string, source string) {
	group := Supplied{Source: source}
	for _, name := range flags {
		if d.find(name).Name != "" {
			continue
		}
		_, isStandard := standard.Named(name)
		d.Capabilities = append(d.Capabilities, tinfo.Capability{Kind: tinfo.Flag, Name: name, Extended: !isStandard})
		group.Names = append(group.Names, name)
	}
	if len(group.Names) > 0 {
		d.Supplied = append(d.Supplied, group)
	}
}
