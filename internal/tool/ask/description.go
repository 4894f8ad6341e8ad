package ask

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/parm"
	"libtermcap/internal/core/standard"
	"libtermcap/internal/core/syntax"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/tool/lint"
	"libtermcap/pkg/tinfo"
)

// Description is an entry built from a terminal's answers.
type Description struct {
	terminfo.Entry        // It has no names yet.
	OwnName        string // what the terminal calls itself, if it says
	Supplied       []Supplied
}

// Supplied is a group of flags that the terminal did not answer for.
type Supplied struct {
	Names  []string
	Source string // a phrase that says where they came from
}

// needed is what no full-screen program can do without. A terminal that lacks any of these has not
// described itself.
var needed = []string{"cup", "clear", "el", "sgr0"}

func interpret(heard *replies, name string) (*Description, error) {
	const longestName = 64
	d := new(Description)
	if own := heard.values[ownNameQuery].text; syntax.IsName(own) && len(own) <= longestName {
		d.OwnName = own
	}
	isBinary := heard.hasBinaryNumbers()
	for _, name := range slices.Sorted(maps.Keys(heard.values)) {
		if c, ok := capability(name, heard.values[name], isBinary); ok && name != ownNameQuery {
			d.Capabilities = append(d.Capabilities, c)
		}
	}
	if err := d.checkSense(); err != nil {
		if who := heard.who(); who != "" {
			err = fmt.Errorf("%w (it calls itself %s)", err, who)
		}
		return nil, err
	}
	// Terminals answer for RGB to say how many bits their colours have. In an entry, RGB means that
	// setaf takes those bits.
	if d.Find("colors").Number <= 256 {
		d.Capabilities = slices.DeleteFunc(d.Capabilities, func(c terminfo.Capability) bool {
			return c.Name == "RGB"
		})
	}
	if !heard.hasAnyFlag() {
		d.supplyFlags(cmp.Or(d.OwnName, name), heard.hasKeyboardProtocol)
	}
	return d, nil
}

// who returns the terminal's name as it is best shown to the user, or "".
func (r *replies) who() string {
	if r.isScreen {
		return "GNU screen"
	}
	return fmt.Sprintf("%.128s", cmp.Or(r.version, r.values[ownNameQuery].text))
}

// checkSense refuses an entry with which full-screen programs would not work.
func (d *Description) checkSense() error {
	for _, name := range needed {
		if d.Find(name).Text == "" {
			return fmt.Errorf("%w: it gave %d capabilities, and not %s", ErrTooLittle,
				len(d.Capabilities), name)
		}
	}
	cursorErr, clear := lint.CheckCursor(d.Find("cup").Text, false), parm.Parse(d.Find("clear").Text)
	switch {
	case d.Has("gn"):
		return fmt.Errorf("%w: it claims to be generic (gn)", ErrSenseless)
	case d.Has("hc"):
		return fmt.Errorf("%w: it claims to be a hard-copy terminal (hc)", ErrSenseless)
	case cursorErr != nil:
		return fmt.Errorf("%w: cup: %w", ErrSenseless, cursorErr)
	case !expand.NamesParameters(d.Find("cup").Text):
		return fmt.Errorf("%w: cup is not in terminfo's notation", ErrSenseless)
	case clear.Malformed() || clear.Count() > 0:
		return fmt.Errorf("%w: clear has %% codes that cannot be carried out", ErrSenseless)
	}
	return nil
}

// capability reports false for one that the terminal lacks, or whose answer cannot be read.
func capability(name string, a answer, isBinary bool) (c terminfo.Capability, ok bool) {
	known, isStandard := standard.Named(name)
	c = terminfo.Capability{Name: name, Kind: known.Kind, Extended: !isStandard}
	if !isStandard {
		c.Kind = extendedKind(name, a.text, isBinary)
	}
	switch c.Kind {
	case tinfo.Number:
		c.Number, ok = decodeNumber(a.text, isBinary)
		return c, ok
	case tinfo.String:
		c.Text = decodeString(a.text)
		return c, a.hasValue
	}
	return c, a.text != "0"
}

// extendedKind goes by the form of the answer, where the name does not settle it.
func extendedKind(name, text string, isBinary bool) tinfo.Kind {
	_, isDecimal := decodeNumber(text, false)
	switch {
	case text == "", (text == "0" || text == "1") && isExtendedFlag(name):
		return tinfo.Flag
	case isBinary && name == "U8", !isBinary && isDecimal:
		return tinfo.Number
	}
	return tinfo.String
}

// impliedFlags gives the flag that goes with having a string.
var impliedFlags = []struct{ text, flag string }{
	{"initc", "ccc"}, {"tsl", "hs"}, {"Smulx", "Su"}, {"setrgbf", "Tc"}, {"kxIN", "XF"},
}

// usualFlags are true of every emulator that follows xterm. They say that lines wrap as on a VT100,
// that the cursor may move in any mode, that there is a Meta key, and that there is no pad
// character.
var usualFlags = []string{"am", "xenl", "mir", "msgr", "km", "npc"}

// supplyFlags serves a terminal such as kitty before 0.35, which answers for no flag at all.
func (d *Description) supplyFlags(name string, hasKeyboardProtocol bool) {
	var implied, builtIn []string
	for _, rule := range impliedFlags {
		if d.Find(rule.text).Text != "" {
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
		if d.Has(name) {
			continue
		}
		_, isStandard := standard.Named(name)
		d.Capabilities = append(d.Capabilities,
			terminfo.Capability{Kind: tinfo.Flag, Name: name, Extended: !isStandard})
		group.Names = append(group.Names, name)
	}
	if len(group.Names) > 0 {
		d.Supplied = append(d.Supplied, group)
	}
}

// Load returns the description as a search would, under a name.
func (d *Description) Load(name string) (*database.Entry, error) {
	named := terminfo.New(name + "|as described by the terminal itself")
	named.Capabilities = d.Capabilities
	entry, err := database.Search{}.FromModel(named)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrSenseless, err)
	}
	entry.Origin = database.Origin{Source: "terminal", Label: "its own answers"}
	return entry, nil
}

// UsualName returns the value of $TERM that goes with the terminal's own name, such as wezterm for
// WezTerm, or "".
func (d *Description) UsualName() string {
	if lower := strings.ToLower(d.OwnName); builtin.Has(lower) {
		return lower
	}
	return d.OwnName
}
