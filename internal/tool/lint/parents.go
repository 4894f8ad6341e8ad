package lint

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"

	"libtermcap/internal/convert"
	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo/problem"
	"libtermcap/pkg/tcparse"
)

// A hostile file could make following its parents take quadratic time, so the work has a budget. No
// real file comes near it. The unit is about the time that one byte of an entry takes to be joined.
const (
	baseBudget, budgetPerByte = 100_000_000, 200
	costOfParent              = 60
	costOfLookingElsewhere    = 2000
)

// roomyEntry is a size below which an entry cannot have too many ids.
const roomyEntry = 48_000

// parentCheck is the state of the second pass.
type parentCheck struct {
	*checker
	batch   search.Batch
	scratch *entry.Entry
	budget  int64

	// known has what each list of tc= fields has added, so that many children of one large entry
	// cost little. Without it, a sound file of that kind would use up the budget. Without the
	// budget, time would have no bound.
	known map[string]inheritance
}

// inheritance is what an entry's parents add to it.
type inheritance struct {
	fromText, fromElsewhere int // in bytes
	err                     error
}

func (c *checker) checkParents(text string, env search.Environment) {
	if len(c.entries) == 0 {
		return
	}
	env.Termcap = ""
	// Listing the directories once is far quicker than trying each of them for every missing
	// parent.
	compiledNames := sync.OnceValue(database.Search{Env: env}.FileNames)
	searcher := &search.Searcher{Env: env}
	searcher.MayBeCompiled = func(name string) bool { return compiledNames()[name] }
	l := &parentCheck{
		checker: c,
		batch:   searcher.StartBatch(text, false),
		scratch: &entry.Entry{Storage: new(entry.Storage)},
		budget:  baseBudget + budgetPerByte*int64(len(text)),
		known:   map[string]inheritance{},
	}
	defer l.batch.Close()

	for index, e := range c.entries {
		if l.budget < 0 {
			c.report(e.Line, "too many tc= fields to follow; those from here on are not checked")
			return
		}
		size, err := l.sizeOf(index, searcher)
		if err != nil {
			c.report(e.Line, "%v", err)
		} else if size > convert.ClassicLimit {
			const message = "entry is too long for classic programs: %d bytes with its parents, over %d"
			c.warn(e.Line, message, size, convert.ClassicLimit)
		}
	}
	l.checkPairs(searcher)
}

// sizeOf returns the size of an entry with those of its parents that are in the text.
func (l *parentCheck) sizeOf(index int, searcher *search.Searcher) (int, error) {
	record := l.recordOf(index)
	own, joinErr := record.Join(l.joined[:])
	parents := parentFields(l.joined[:own])
	if own > 0 && l.joined[own-1] != ':' {
		own++ // The resolver adds the last colon.
	}
	// Another entry with the same tc= fields has the same ancestors, unless the entry is itself
	// among them.
	known, isKnown := l.known[parents]
	isSmall := own+known.fromText+known.fromElsewhere < roomyEntry
	if isKnown && joinErr == nil && !l.entries[index].isParent && isSmall {
		return own + known.fromText, known.err
	}

	w := &walk{parentCheck: l, entry: record, index: index}
	searcher.OnLink = w.observe
	resolved, err := l.batch.Resolve(record.Position, l.scratch)
	size := len(resolved)
	if err == tcparse.ErrLoop {
		err = nil // observe has reported it.
	}
	if err == nil && size >= roomyEntry {
		l.budget -= 10 * int64(size)
		_, err = l.scratch.LoadText(resolved)
	}
	if (err == nil || err == tcparse.ErrTooDeep) && !w.hasGap && !l.entries[index].isParent {
		l.known[parents] = inheritance{size - own - w.fromElsewhere, w.fromElsewhere, err}
	}
	w.reportLacking()
	return size - w.fromElsewhere, err
}

func parentFields(joined []byte) string {
	var all strings.Builder
	_, fields := tcparse.CutNames(joined)
	for field := range entry.Fields(fields).All {
		if field.Kind == tcparse.Parent {
			all.Write(field.Text)
			all.WriteByte(':')
		}
	}
	return all.String()
}

// walk is what following the tc= fields of one entry has shown.
type walk struct {
	*parentCheck
	entry *tcparse.Record
	index int

	branch            string // the name in the entry's own tc= field that is being followed
	branchIsElsewhere bool   // That parent is not in the text.
	fromElsewhere     int    // how many bytes came from outside the text
	hasGap            bool   // Some parent could not be had.
	lacking           map[string]error
}

// observe goes on past a parent that cannot be had. It blames that on the entry that names the
// parent, and not on each of that entry's children, unless they are in a loop.
func (w *walk) observe(link search.Link) (goOn bool) {
	w.account(link)
	if link.Depth == 0 {
		w.branch = link.Parent
		w.branchIsElsewhere = link.ParentLocationNumber != search.GivenLocationNumber
	}
	if link.Err != tcparse.ErrMissingParent && link.Err != tcparse.ErrLoop {
		return link.Err == nil && w.budget >= 0
	}

	w.hasGap = true
	switch isInText := link.LocationNumber == search.GivenLocationNumber; {
	case link.Depth == 0:
		w.lack(link.Err)
	case isInText && link.Err == tcparse.ErrLoop:
		const message = "%v: the entry at line %d leads back to %s"
		w.report(w.entry.Line, message, link.Err, link.Line, link.Parent)
		return false
	case !isInText && w.branchIsElsewhere:
		w.lack(fmt.Errorf("%s:%d: tc=%s: %w", link.Location, link.Line, link.Parent, link.Err))
	}
	return true
}

// account charges a link to the budget, and notes which entries of the text the search has met.
func (w *walk) account(link search.Link) {
	w.budget -= costOfParent + int64(len(link.Added))
	isInText := link.ParentLocationNumber == search.GivenLocationNumber
	if w.entry.HasName(link.Parent) && (!isInText || link.Record.Offset > w.entry.Offset) {
		w.entries[w.index].isParent = true // The search has passed over the entry itself.
	}
	if !isInText {
		w.budget -= costOfLookingElsewhere
		w.fromElsewhere += len(link.Added)
		return
	}
	byOffset := func(e checkedEntry, offset int64) int { return cmp.Compare(e.Offset, offset) }
	i, isEntry := slices.BinarySearchFunc(w.entries, link.Record.Offset, byOffset)
	if isEntry {
		w.entries[i].isParent = true
	}
	if i+1 < len(w.entries) { // Comments in a record take time too, though far less than its fields.
		w.budget -= min(w.entries[i+1].Offset-link.Record.Offset, 4*tcparse.MaxEntry) / 8
	}
}

func (w *walk) lack(cause error) {
	if w.lacking == nil {
		w.lacking = map[string]error{}
	}
	if w.lacking[w.branch] == nil {
		w.lacking[strings.Clone(w.branch)] = cause
	}
}

func (w *walk) reportLacking() {
	if len(w.lacking) == 0 {
		return
	}
	w.checkFields(w.entry, problem.Error, func(field fieldInContext) []string {
		if field.Kind != tcparse.Parent {
			return nil
		}
		if name := string(field.ParentName()); w.lacking[name] != nil {
			return []string{fmt.Sprintf("tc=%s: %v", name, w.lacking[name])}
		}
		return nil
	})
}
