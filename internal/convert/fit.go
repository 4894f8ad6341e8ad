package convert

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"libtermcap/pkg/tcparse"
)

// ClassicLimit is the longest entry that fits, with its NUL, in the buffer that old programs give tgetent.
const ClassicLimit = 1023

var (
	// essential lists the ids that [Entry.Fit] never drops.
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

// groups are capabilities that are of no use, or do harm, without the others.
var groups = strings.Split("hs ts fs ds es ws, as ae ac eA, mm mo, SA RA, ct st, po pf pO, K1 K2 K3 K4 K5, cc Ic Ip oc, "+
	"ml mu, LO LF, SX RX, ZW ZN ZV ZO, u6 u7, u8 u9, Ss Se, Cs Cr, BE BD PS PE, fe fd", ",")

// groupOf returns the id that stands for an id's group.
func groupOf(id string) string {
	for _, group := range groups {
		if ids := strings.Fields(group); slices.Contains(ids, id) {
			return ids[0]
		}
	}
	return id
}

// bundle is some fields that are kept or dropped together.
type bundle struct {
	ids              []string
	size, usefulness int
}

// Fit shortens the result of [Entry.MarshalClassic] to [ClassicLimit], and returns the ids that it has dropped. It drops
// what the entry inherits before what it has of its own, and otherwise the least useful first. If that is not enough,
// it keeps only the name that the entry was loaded by.
func (e *Entry) Fit(text []byte) (fitted []byte, dropped []string, err error) {
	return fit(text, e.Name, e.lineage.ownIDs())
}

func fit(entry []byte, name string, isOwn map[string]bool) (fitted []byte, dropped []string, err error) {
	names, rest := tcparse.CutNames(entry)
	var fields []tcparse.Field
	for len(rest) > 0 {
		var field tcparse.Field
		field, rest = tcparse.CutField(rest)
		fields = append(fields, field)
	}

	size := len(entry)
	for _, b := range expendable(fields, isOwn) {
		if size <= ClassicLimit {
			break
		}
		size -= b.size
		dropped = append(dropped, b.ids...)
	}
	fields = slices.DeleteFunc(fields, func(f tcparse.Field) bool { return slices.Contains(dropped, string(f.Name())) })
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

// expendable returns the fields that may be dropped, in that order.
func expendable(fields []tcparse.Field, isOwn map[string]bool) (all []*bundle) {
	byGroup := map[string]*bundle{}
	for _, field := range fields {
		id := string(field.Name())
		worth := usefulness(id)
		if worth == indispensable {
			continue
		}
		if isOwn[id] {
			worth += indispensable // This ranks each of the entry's own fields above every inherited one.
		}
		group := groupOf(id)
		b := byGroup[group]
		if b == nil {
			b = new(bundle)
			byGroup[group] = b
			all = append(all, b)
		}
		b.ids = append(b.ids, id)
		b.size += len(field.Text) + len(":")
		b.usefulness = max(b.usefulness, worth)
	}
	// Among equally useful fields the longest goes first, so that as few as possible are lost.
	slices.SortStableFunc(all, func(a, b *bundle) int { return cmp.Or(a.usefulness-b.usefulness, b.size-a.size) })
	return all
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
