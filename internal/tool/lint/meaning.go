package lint

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"libtermcap/internal/core/search"
	"libtermcap/internal/terminfo/problem"
	"libtermcap/internal/tool/lazy"
	"libtermcap/pkg/tcparse"
)

// This file is about fields that are read as they were written, and are probably mistakes.

// pairs are the strings that start a mode, each with the one that ends it.
var pairs = map[string]string{
	"so": "se", "us": "ue", "as": "ae", "im": "ei", "dm": "ed", "ti": "te", "ks": "ke",
	"ts": "fs", "sc": "rc", "vi": "ve", "md": "me", "mr": "me", "mb": "me", "po": "pf",
}

// distinctKeys are the keys that a program must tell apart. Others often share a sequence, as
// Backspace and Left do.
var distinctKeys = strings.Fields("ku kd kl kr kh @7 kP kN kI kD k1 k2 k3 k4 k5 k6 k7 k8 k9 k; F1 F2")

// lostEscape matches E[ where no escape comes before it, and a control sequence follows.
var lostEscape = lazy.Regexp(`(^|[^\x1b])E\[[0-9;?%A-Za-z@]`)

// meaningOf returns a function that gives the notes for each of an entry's own fields, and must get
// them in order. That function also sets the entry's mentionsPair, for [parentCheck.checkPairs].
func (c *checker) meaningOf(index int32) func(fieldInContext) []string {
	type slot struct {
		id   string
		kind tcparse.Kind
	}
	first, keyFor := map[slot]tcparse.Field{}, map[string]string{}
	return func(field fieldInContext) []string {
		id := string(field.Name())
		if len(id) != 2 || field.Kind == tcparse.Ignored || field.Kind == tcparse.Parent {
			return nil
		}
		c.entries[index].mentionsPair = c.entries[index].mentionsPair || isInPair(id)
		earlier, isRepeat := first[slot{id, field.Kind}]
		switch {
		case isRepeat && unescaped(earlier) != unescaped(field.Field):
			const message = "%.60s: %s is given twice, and %.60s wins"
			return []string{fmt.Sprintf(message, field.Text, id, earlier.Text)}
		case isRepeat:
			return nil
		}
		first[slot{id, field.Kind}] = field.Field
		if field.Kind != tcparse.String {
			return nil
		}
		value := unescaped(field.Field)
		if mistake := mistakeIn(id, value); mistake != "" {
			return []string{fmt.Sprintf("%.60s: %s", field.Text, mistake)}
		}
		if value == "" || !slices.Contains(distinctKeys, id) {
			return nil
		}
		if other := keyFor[value]; other != "" {
			return []string{fmt.Sprintf("%.60s: %s has the same sequence", field.Text, other)}
		}
		keyFor[value] = id
		return nil
	}
}

// mistakeIn describes a mistake that shows in one string alone, or returns "".
func mistakeIn(id, value string) string {
	switch {
	case id != "ac" && strings.Contains(value, "E[") && lostEscape().MatchString(value):
		return `E[ has no backslash; probably \E[ was meant`
	case id == "cm" && value != "" && CheckCursor(value, true) == ErrOneCoordinate:
		return ErrOneCoordinate.Error()
	}
	return ""
}

func unescaped(field tcparse.Field) string {
	value := make([]byte, len(field.Value()))
	n, _ := tcparse.Unescape(value, field.Value()) // A bad escape is reported as an error.
	return string(value[:n])
}

var pairStarts, pairEnds = slices.Sorted(maps.Keys(pairs)), slices.Collect(maps.Values(pairs))

func isInPair(id string) bool { return pairs[id] != "" || slices.Contains(pairEnds, id) }

// checkPairs needs each entry with its parents. It uses what is left of the budget, and then stops
// without a word, since a note must not cause an error.
func (l *parentCheck) checkPairs(searcher *search.Searcher) {
	for index, e := range l.entries {
		if !e.mentionsPair || l.budget < 0 {
			continue
		}
		w := &walk{parentCheck: l, entry: l.recordOf(index), index: index}
		searcher.OnLink = func(link search.Link) bool {
			w.account(link)
			return link.Err == nil && l.budget >= 0
		}
		resolved, err := l.batch.Resolve(e.Position, l.scratch)
		l.budget -= 10 * int64(len(resolved))
		if err != nil || l.budget < 0 {
			continue
		}
		_, err = l.scratch.LoadText(resolved)
		// A parent with no cm is only a part, and its children may supply the other half.
		if err == nil && (!e.isParent || l.scratch.HasString("cm")) {
			l.checkFields(w.entry, problem.Note, l.lonePair)
		}
	}
}

// lonePair blames the field that starts a mode, or the one that cancels its end.
func (l *parentCheck) lonePair(field fieldInContext) (found []string) {
	id := string(field.Name())
	if !isInPair(id) {
		return nil
	}
	for _, start := range pairStarts {
		end := pairs[start]
		if (id == start || id == end) && l.scratch.Get(start) != "" && !l.scratch.HasString(end) {
			found = append(found, fmt.Sprintf("%s without %s, which ends it", start, end))
		}
	}
	return found
}
