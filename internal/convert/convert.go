// Package convert turns an entry from termcap's dialect into terminfo's, and back where that can be done.
//
// [Entry] is an entry on the heap. terminfo.go and text.go convert a whole entry. string_to_classic.go converts one
// string to the classic notation, and the core's package translate converts one to terminfo's.
package convert

import (
	"strings"
	"sync"

	"libtermcap/internal/convert/standard"
	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/translate"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// translators are large, so they are reused.
var translators = sync.Pool{New: func() any { return new(translator) }}

type translator struct {
	translate.Translator
	room [tcparse.MaxEntry + translate.MaxGrowth]byte
}

// ToTerminfo converts a string of a text entry. A format that does not expand is left as it is.
func ToTerminfo(id, text string) string {
	t := translators.Get().(*translator)
	defer translators.Put(t)
	return string(t.room[:min(t.String(t.room[:], id, text), len(t.room))])
}

// impliedBy returns what terminfo must spell out, and a text entry leaves unsaid.
func impliedBy(e *entry.Entry) (all []tinfo.Capability) {
	t := translators.Get().(*translator)
	defer translators.Put(t)
	hasTabs := t.Implied(e, t.room[:], func(id, value string) {
		all = append(all, tinfo.Capability{Kind: tinfo.String, Name: standard.NameOf(tinfo.String, id), Text: strings.Clone(value)})
	})
	if hasTabs {
		all = append(all, tinfo.Capability{Kind: tinfo.Number, Name: "it", Number: translate.TabWidth})
	}
	return all
}
