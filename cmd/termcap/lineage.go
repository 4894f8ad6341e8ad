package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"libtermcap/internal/builtin"
	"libtermcap/internal/entry"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/termcap"
)

// Following parents is linear only within a budget, which no real file comes near. Its unit is about the time that
// a byte of an entry takes to be joined.
const (
	budgetPerByte, baseBudget = 200, 100_000_000
	costOfRecord, costOfLoad  = 60, 50_000
)

// roomyEntry is a size below which an entry cannot have too many ids.
const roomyEntry = 48_000

// lineage is what check needs to follow tc= fields, as the library would with the file in $TERMCAP.
type lineage struct {
	resolver tcparse.Resolver
	open     []int32 // the chain being resolved
	budget   int64
	// inherited has the bytes that each list of parents added, so that many children of a large entry cost little.
	inherited map[string]inheritance

	elsewhere termcap.Search            // for parents that the file lacks
	listed    map[string]termcap.Origin // its names
	external  map[string]externalParent // and its answers
}

type inheritance struct {
	fromFile, fromElsewhere int
	err                     error
}

type externalParent struct {
	fields []byte
	err    error
}

func (c *checker) checkLineage(elsewhere termcap.Search, fileSize int) {
	c.elsewhere, c.budget = elsewhere, baseBudget+budgetPerByte*int64(fileSize)
	c.inherited, c.external = map[string]inheritance{}, map[string]externalParent{}
	for index := range int32(len(c.entries)) {
		line := c.entries[index].Line
		if c.budget < 0 {
			c.report(line, "too many tc= fields to follow; those from here on are not checked")
			return
		}
		if size, err := c.sizeOf(index); err != nil {
			c.report(line, "%v", err)
		} else if size > classicLimit {
			c.warn(line, "entry is too long for classic programs: %d bytes with its parents, over %d", size, classicLimit)
		}
	}
}

// sizeOf returns the size of an entry with its parents in the file.
func (c *checker) sizeOf(index int32) (int, error) {
	if err := c.resolver.Start(c.recordOf(index)); err != nil {
		return 0, err
	}
	own, parents := len(c.resolver.Text()), parentFields(c.resolver.Text())
	if known, found := c.inherited[parents]; found && !c.entries[index].isParent && own+known.fromFile+known.fromElsewhere < roomyEntry {
		return own + known.fromFile, known.err
	}
	fromElsewhere, isSound, err := c.resolve(index)
	text := c.resolver.Text()
	c.budget -= int64(len(text))
	if err == nil && len(text) >= roomyEntry {
		c.budget -= 10 * int64(len(text))
		_, err = (&entry.Entry{Storage: new(entry.Storage)}).LoadText(slices.Clone(text))
	}
	if (err == nil || err == tcparse.ErrTooDeep) && isSound && !c.entries[index].isParent {
		c.inherited[parents] = inheritance{len(text) - own - fromElsewhere, fromElsewhere, err}
	}
	return len(text) - fromElsewhere, err
}

func parentFields(text []byte) string {
	var all strings.Builder
	var field tcparse.Field
	for _, rest := tcparse.CutNames(text); len(rest) > 0; {
		if field, rest = tcparse.CutField(rest); field.Kind == tcparse.Parent {
			all.Write(field.Text)
			all.WriteByte(':')
		}
	}
	return all.String()
}

// resolve goes on past a parent that cannot be had. It blames that on the entry that names it, not on each of that
// entry's children, unless they are in a loop.
func (c *checker) resolve(index int32) (fromElsewhere int, isSound bool, err error) {
	var lacking map[string]error
	isSound = true
	c.enter(0, index)
	for err == nil && c.budget >= 0 && c.resolver.Next() {
		name := c.resolver.Parent()
		depth, childLine := c.resolver.Child()
		c.enter(depth+1, -1)
		parent, metItself := c.findParent(name)
		if parent >= 0 {
			record := c.recordOf(parent)
			c.budget -= costOfRecord + int64(len(record.Names)) + c.storedSize(parent)/8
			c.enter(depth+1, parent)
			c.resolver.Wants(record) // which counts it toward a limit
			err = c.resolver.Add(record)
			continue
		}
		outside, before := c.findElsewhere(name), len(c.resolver.Text())
		c.budget -= costOfRecord + int64(len(outside.fields))
		if outside.err == nil {
			err = c.resolver.Inherit(outside.fields)
			fromElsewhere += len(c.resolver.Text()) - before
			continue
		}
		if isSound = false; metItself && outside.err == tcparse.ErrMissingParent {
			outside.err = tcparse.ErrLoop
		}
		if depth == 0 {
			if lacking == nil {
				lacking = map[string]error{}
			}
			lacking[strings.Clone(name)] = outside.err
		} else if outside.err == tcparse.ErrLoop {
			c.report(c.entries[index].Line, "%v: the entry at line %d leads back to %s", outside.err, childLine, name)
			break
		}
	}
	c.enter(0, -1)
	c.reportLacking(index, lacking)
	return fromElsewhere, isSound, err
}

// enter cuts the open chain to a depth, and adds an entry unless that is negative.
func (c *checker) enter(depth int, index int32) {
	for _, closed := range c.open[depth:] {
		c.entries[closed].isOpen = false
	}
	if c.open = c.open[:depth]; index >= 0 {
		c.open, c.entries[index].isOpen = append(c.open, index), true
	}
}

// findParent returns the first entry of a name that is not being resolved, or -1.
func (c *checker) findParent(name string) (index int32, metItself bool) {
	for _, index := range c.byName[name] {
		if c.entries[index].isParent = true; !c.entries[index].isOpen {
			return index, metItself
		}
		metItself = true
	}
	return -1, metItself
}

// storedSize is at least that of an entry's record.
func (c *checker) storedSize(index int32) int64 {
	const mostStored = 4 * tcparse.MaxEntry
	if int(index)+1 == len(c.entries) {
		return 0
	}
	return min(c.entries[index+1].Offset-c.entries[index].Offset, mostStored)
}

func (c *checker) reportLacking(index int32, lacking map[string]error) {
	if len(lacking) == 0 {
		return
	}
	c.checkFields(c.recordOf(index), func(_, field, _ tcparse.Field) []problem {
		if field.Kind != tcparse.Parent || lacking[parentName(field)] == nil {
			return nil
		}
		return []problem{{message: fmt.Sprintf("tc=%s: %v", parentName(field), lacking[parentName(field)])}}
	})
}

// findElsewhere lists the other places once, since a search for each missing name would take far longer.
func (c *checker) findElsewhere(name string) externalParent {
	if c.listed == nil {
		c.listed = map[string]termcap.Origin{}
		for terminal := range c.elsewhere.All() {
			c.listed[terminal.Name] = terminal.Origin
		}
	}
	origin, isListed := c.listed[name]
	if standIn := builtin.StandIn(name); !isListed && standIn != "" {
		name = standIn
		origin, isListed = c.listed[name]
	}
	if !isListed || name == "" {
		return externalParent{err: tcparse.ErrMissingParent}
	}
	parent, asked := c.external[name]
	if !asked {
		c.budget -= costOfLoad + 20*int64(origin.Line)
		parent = loadParent(c.elsewhere, name, origin)
		c.external[strings.Clone(name)] = parent
	}
	return parent
}

// loadParent takes the first entry of a name, as the library does for a parent, even if that is damaged or generic.
func loadParent(search termcap.Search, name string, first termcap.Origin) (parent externalParent) {
	search.Trace = func(origin termcap.Origin, err error) {
		if origin == first && errors.Is(err, termcap.ErrDamaged) {
			parent.err = fmt.Errorf("%v: %w", origin, err)
		}
	}
	if found, err := search.Load(name); err == nil && parent.err == nil {
		var text []byte
		text, parent.err = found.MarshalText()
		_, parent.fields = tcparse.CutNames(text)
	}
	return parent
}
