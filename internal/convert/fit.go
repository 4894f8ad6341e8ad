package convert

import (
	"fmt"
	"slices"
	"strings"

	"libtermcap/internal/core/translate"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
)

// ClassicLimit is the longest entry that fits, with its NUL, in the buffer that old programs give
// tgetent.
const ClassicLimit = 1023

// Fit shortens the result of [Classic] to [ClassicLimit], and returns the ids that it has
// dropped. It drops what the entry inherits before what it has of its own, and otherwise the least
// useful first. If that is not enough, it keeps only the name that the entry was loaded by.
func Fit(e *database.Entry, text Text) (fitted Text, dropped []string, err error) {
	size, isDropped := len(text.Bytes()), map[string]bool{}
	for _, group := range terminfo.LeastUsefulFirst(expendable(e, text)) {
		if size <= ClassicLimit {
			break
		}
		for _, c := range group {
			size -= c.Size
			dropped, isDropped[c.ID] = append(dropped, c.ID), true
		}
	}
	fitted = text.Without(func(f Field) bool { return isDropped[f.ID] })
	if size > ClassicLimit && slices.Contains(strings.Split(text.Names, "|"), e.Name) {
		fitted.Names = e.Name
	}
	if size := len(fitted.Bytes()); size > ClassicLimit {
		const message = "movement, editing, attributes, arrow keys and colour alone " +
			"take %d bytes, over %d"
		return Text{}, nil, fmt.Errorf(message, size, ClassicLimit)
	}
	return fitted, dropped, nil
}

// expendable returns the fields that may be dropped.
func expendable(e *database.Entry, text Text) (all []terminfo.Candidate) {
	for _, f := range text.Fields {
		c := terminfo.Candidate{Name: nameOf(database.Key{ID: f.ID, Kind: f.Kind}), ID: f.ID,
			Size: len(f.Text) + len(":")}
		c.Usefulness = terminfo.Usefulness(c.Name)
		if c.Usefulness == terminfo.Essential {
			continue
		}
		if e.Lineage[f.ID] == translate.OwnField {
			c.Usefulness += terminfo.Essential // This ranks it above every inherited field.
		}
		all = append(all, c)
	}
	return all
}
