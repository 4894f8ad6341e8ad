package listing

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"libtermcap/internal/convert"
	"libtermcap/internal/core/entry"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/terminfo/source"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

var termcapPunctuation = source.Punctuation{End: ":", Break: "\\\n\t:"}

func (f Format) writeTermcap(e *terminfo.Entry, parents []string) (string, error) {
	loaded, err := database.FromModel(e)
	if err != nil {
		return "", err
	}
	text, _, err := loaded.MarshalClassic()
	if err != nil {
		return "", err
	}
	text = f.withoutUnwanted(text)

	comment := ""
	if !f.IsUnshortened && len(text) > convert.ClassicLimit {
		// An entry that cannot be made to fit is still of use to most readers.
		if fitted, dropped, err := loaded.Fit(text); err == nil {
			const message = "# (dropped, to fit in %d bytes: %s)\n"
			text, comment = fitted, fmt.Sprintf(message, convert.ClassicLimit,
				strings.Join(dropped, " "))
		}
	}
	names, groups := f.group(text, e)
	for _, parent := range parents {
		groups[tinfo.String] = append(groups[tinfo.String], "tc="+parent)
	}
	return comment + f.Layout.Arrange(names, groups[:], termcapPunctuation), nil
}

// unused are the ids in BSD's manual that ncurses prints only with -r.
var unused = strings.Fields(`ch cv kA kC kE kF kL kM kR kS kT ka kn kt l0 l1 l2 l3 l4 l5 l6 l7 l8 l9
	mk ml mp mu pO pf po ps r1 r2 r3 rf`)

func (f Format) wants(kind tinfo.Kind, id string) bool {
	return f.HasAllIDs || convert.IsBSD(kind, id) && !slices.Contains(unused, id)
}

// asNcurses changes the few escapes that ncurses spells in another way. The first two pairs change
// nothing, and keep a backslash that ends one escape from being read as the start of another.
var asNcurses = strings.NewReplacer(`\\`, `\\`, `^\`, `^\`, `\b`, "^H", `\t`, "^I", `\f`, "^L",
	`\036`, "^^", `\040`, " ")

func (f Format) withoutUnwanted(text []byte) []byte {
	names, rest := tcparse.CutNames(text)
	kept := [][]byte{names}
	for field := range entry.Fields(rest).All {
		if f.wants(convert.KindOf(field), string(field.Name())) {
			kept = append(kept, field.Text)
		}
	}
	return append(bytes.Join(kept, []byte(":")), ':')
}

// group sorts the fields of some text by kind and by id, together with an entry's cancels.
func (f Format) group(
	text []byte, e *terminfo.Entry,
) (names string, groups [tinfo.String + 1][]string) {
	allNames, rest := tcparse.CutNames(text)
	for field := range entry.Fields(rest).All {
		kind := convert.KindOf(field)
		groups[kind] = append(groups[kind], asNcurses.Replace(string(field.Text)))
	}
	for _, c := range e.Capabilities {
		isGiven := func(field string) bool { return strings.HasPrefix(field, c.ID()) }
		isCancelled := c.State == terminfo.Cancelled && !slices.ContainsFunc(groups[c.Kind], isGiven)
		if isCancelled && c.ID() != "" && f.wants(c.Kind, c.ID()) && !source.IsUnwritable(c) {
			groups[c.Kind] = append(groups[c.Kind], c.ID()+"@")
		}
	}
	for _, fields := range groups {
		slices.Sort(fields)
	}
	return string(allNames), groups
}
