package convert

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"libtermcap/pkg/tcparse"
)

// ClassicLimit is the longest entry that fits, with its NUL, in the buffer that old programs give tgetent.
const ClassicLimit = 1023

var (
	// essential lists the ids that [Fit] never drops.
	essential = strings.Fields(`
		co li am bs bw xn xs xt ms mi os hc ul in eo da db hz nc ns xb xo sg ug it pc
		cm ho ll cr do up le nd bc nw ta bt ch cv cs sf sr DO UP LE RI SF SR sc rc ti te vi ve
		cl cd ce cb ec al dl AL DL dc DC ic IC im ei ip dm ed
		so se us ue md mr mb mh mk me ZH ZR
		ku kd kl kr ks ke kb
		Co pa AF AB Sf Sb sp op ut NC`)

	// useful lists what else a termcap program is likely to ask for, the most useful first.
	useful = strings.Fields(`
		bl kh @7 kP kN kD kI is rs km k1 k2 k3 k4 k5 k6 k7 k8 k9 k; vb vs as ae ac eA F1 F2 kB @8 kH ct st
		i1 i2 i3 if rf r1 r2 r3 hs ts fs ds SA RA mm mo oc K1 K2 K3 K4 K5 NP`)
)

// Fit shortens a joined classic entry to [ClassicLimit], and returns the ids that it has dropped. It drops the least
// useful capabilities first. If that is not enough, it keeps only the one name given.
func Fit(entry []byte, name string) (fitted []byte, dropped []string, err error) {
	names, rest := tcparse.CutNames(entry)
	var fields []tcparse.Field
	for len(rest) > 0 {
		var field tcparse.Field
		field, rest = tcparse.CutField(rest)
		fields = append(fields, field)
	}

	// Among equally useful fields the longest goes first, so that as few as possible are lost.
	leastUsefulFirst := slices.SortedStableFunc(slices.Values(fields), func(a, b tcparse.Field) int {
		return cmp.Or(usefulness(string(a.Name()))-usefulness(string(b.Name())), len(b.Text)-len(a.Text))
	})
	size := len(entry)
	for _, field := range leastUsefulFirst {
		if size <= ClassicLimit || slices.Contains(essential, string(field.Name())) {
			break
		}
		size -= len(field.Text) + len(":")
		dropped = append(dropped, string(field.Name()))
		fields = slices.DeleteFunc(fields, func(f tcparse.Field) bool { return bytes.Equal(f.Text, field.Text) })
	}
	if size > ClassicLimit && slices.Contains(strings.Split(string(names), "|"), name) {
		names = []byte(name)
	}

	fitted = append(slices.Clone(names), ':')
	for _, field := range fields {
		fitted = append(fitted, field.Text...)
		fitted = append(fitted, ':')
	}
	if len(fitted) > ClassicLimit {
		return nil, nil, fmt.Errorf("movement, editing, attributes, arrow keys and colour alone take %d bytes, over %d", len(fitted), ClassicLimit)
	}
	return fitted, dropped, nil
}

// indispensable is the usefulness of an essential id.
var indispensable = len(useful) + 1

func usefulness(id string) int {
	if slices.Contains(essential, id) {
		return indispensable
	}
	if i := slices.Index(useful, id); i >= 0 {
		return len(useful) - i
	}
	return 0
}
