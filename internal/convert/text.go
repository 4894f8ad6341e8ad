package convert

import (
	"cmp"
	"fmt"
	"maps"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/standard"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/terminfo"
	"libtermcap/pkg/tcparse"
)

// MarshalText returns the entry as one line of termcap text. Strings keep their notation.
func (e *Entry) MarshalText() ([]byte, error) {
	text, _, err := e.marshal(e.Values)
	return text, err
}

// MarshalClassic is [Entry.MarshalText] in termcap's own notation. It also returns what it has left
// out.
func (e *Entry) MarshalClassic() (text []byte, leftOut []string, err error) {
	values := Values{}
	for k, value := range e.Values {
		ok := true
		isSitesOwn := e.IsText && e.origins[k.id] != translate.CompiledParent && MayBePrivate(k.id)
		if text, isString := value.(string); isString && !isSitesOwn {
			value, ok = ToClassic(k.id, text, e.IsText)
		}
		if ok {
			values[k] = value
		}
	}
	e.keepColour(values)
	e.dropBrokenGroups(values)

	text, leftOut, err = e.marshal(values)
	for _, c := range e.Stored().Capabilities {
		if !c.LacksValue() && c.ID() == "" {
			leftOut = append(leftOut, c.Name)
		}
	}
	return text, leftOut, err
}

// dropBrokenGroups removes what would be of no use, or do harm, without a string that is left out.
func (e *Entry) dropBrokenGroups(classic Values) {
	isBroken := map[string]bool{}
	for k := range e.Values {
		if classic[k] == nil {
			isBroken[terminfo.GroupOf(k.name())] = true
		}
	}
	maps.DeleteFunc(classic, func(k key, _ any) bool {
		return isBroken[terminfo.GroupOf(k.name())] &&
			terminfo.Usefulness(k.name()) < terminfo.Essential
	})
}

// name returns terminfo's name for a capability.
func (k key) name() string { return cmp.Or(standard.NameOf(k.kind, k.id), k.id) }

// marshal writes some values in the entry's order, and returns the entry's ids that it did not
// write.
func (e *Entry) marshal(values Values) (text []byte, leftOut []string, err error) {
	header := terminfo.Entry{Names: e.Names, Description: e.Description}
	text = []byte(terminfo.Blanked(header.NamesField(), ':') + ":")
	room := make([]byte, tcparse.MaxEntry)
	for _, k := range e.order {
		if values[k] == nil || !k.packedID().IsPrintable() || !k.packedID().Writable(k.kind) {
			leftOut = append(leftOut, k.id)
			continue
		}
		field := entry.Field{Kind: k.kind, ID: k.packedID()}
		switch value := values[k].(type) {
		case int:
			field.Number = int32(value)
		case string:
			field.Text = []byte(value)
		}
		var length int
		length, err = field.Render(room)
		if err != nil {
			break
		}
		text = append(text, room[:length]...)
	}
	if err != nil || len(text) > tcparse.MaxEntry {
		return nil, nil, fmt.Errorf("terminal %.64q as termcap text: %w", e.Name, tcparse.ErrTooLarge)
	}
	return text, leftOut, nil
}
