package listing

import (
	"fmt"
	"slices"
	"strings"

	"libtermcap/internal/convert"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/terminfo/source"
	"libtermcap/internal/tool/quote"
	"libtermcap/pkg/tinfo"
)

var termcapPunctuation = source.Punctuation{End: ":", Break: "\\\n\t:"}

func (f Format) writeTermcap(e *terminfo.Entry, parents []string) (string, error) {
	loaded, err := database.Search{}.FromModel(e)
	if err != nil {
		return "", err
	}
	text, leftOut, err := convert.Classic(loaded, f.Memo)
	if err != nil {
		return "", err
	}
	text = text.Without(func(field convert.Field) bool { return !f.wants(field.Kind, field.ID) })

	comment := ""
	leftOut = slices.DeleteFunc(leftOut, func(id string) bool { return !f.wants(tinfo.String, id) })
	if len(leftOut) > 0 {
		comment = "# (left out, since termcap cannot say them: " +
			quote.Printable(strings.Join(leftOut, " ")) + ")\n"
	}
	if !f.IsUnshortened && len(text.Bytes()) > convert.ClassicLimit {
		// An entry that cannot be made to fit is still of use to most readers.
		if fitted, dropped, err := convert.Fit(loaded, text); err == nil {
			const message = "# (dropped, to fit in %d bytes: %s)\n"
			text, comment = fitted, comment+fmt.Sprintf(message, convert.ClassicLimit,
				strings.Join(dropped, " "))
		}
	}
	groups := f.group(text, e)
	for _, parent := range parents {
		groups[tinfo.String] = append(groups[tinfo.String], "tc="+parent)
	}
	return comment + f.Layout.Arrange(text.Names, groups[:], termcapPunctuation), nil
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

// group sorts the fields of some text by kind and by id, together with an entry's cancels.
func (f Format) group(text convert.Text, e *terminfo.Entry) (groups [tinfo.String + 1][]string) {
	for _, field := range text.Fields {
		groups[field.Kind] = append(groups[field.Kind], asNcurses.Replace(field.Text))
	}
	for _, c := range e.Capabilities {
		isGiven := func(field string) bool { return strings.HasPrefix(field, c.ID()) }
		isCancelled := c.State == tinfo.Cancelled && !slices.ContainsFunc(groups[c.Kind], isGiven)
		if isCancelled && c.ID() != "" && f.wants(c.Kind, c.ID()) && !source.IsUnwritable(c) {
			groups[c.Kind] = append(groups[c.Kind], c.ID()+"@")
		}
	}
	for _, fields := range groups {
		slices.Sort(fields)
	}
	return groups
}
