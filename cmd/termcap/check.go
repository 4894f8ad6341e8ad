package main

import (
	"bytes"
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"

	"libtermcap/internal/search"
	"libtermcap/internal/sys"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/termcap"
)

// classicLimit is what fits in the buffer that old programs give tgetent.
const classicLimit = 1023

type problem struct {
	line    int
	message string
}

type checker struct {
	scanner        tcparse.Scanner
	resolver       tcparse.Resolver
	joined         [tcparse.MaxEntry]byte
	entries        []tcparse.Position
	byName         map[string][]tcparse.Position
	extendsOwnName map[tcparse.Position]bool
	elsewhere      termcap.Search  // for parents that the file lacks
	external       map[string]bool // its answers
	problems       []problem
}

func check(in *invocation) error {
	var path sys.Path
	var file sys.File
	name := in.args[0]
	path.Set(name)
	if err := search.OpenText(&file, &path); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	defer file.Close()

	c := &checker{
		byName:         map[string][]tcparse.Position{},
		extendsOwnName: map[tcparse.Position]bool{},
		elsewhere:      in.searchWithout("TERMCAP"),
		external:       map[string]bool{},
	}
	c.scanner.Reset(&file, 0)
	c.checkFile()
	if err := c.scanner.Err(); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	slices.SortStableFunc(c.problems, func(a, b problem) int { return cmp.Compare(a.line, b.line) })
	for _, p := range slices.Compact(c.problems) {
		fmt.Fprintln(in.out, printable(fmt.Sprintf("%s:%d: %s", name, p.line, p.message)))
	}
	if len(c.problems) > 0 {
		return exitError{status: exitNo}
	}
	return nil
}

func (c *checker) report(line int, format string, args ...any) {
	c.problems = append(c.problems, problem{line, fmt.Sprintf(format, args...)})
}

func (c *checker) checkFile() {
	if c.scanner.LooksBinary() {
		c.report(1, "%v", search.ErrBinary)
		return
	}
	for c.scanner.Scan() {
		if record := c.scanner.Record(); len(record.Names) == 0 {
			c.report(record.Line, "text outside any entry; is a backslash missing above, or a colon here?")
		} else {
			c.entries = append(c.entries, record.Position)
			c.noteNames(record)
			c.checkFields(record)
		}
	}
	for _, position := range c.entries {
		c.checkParents(position)
	}
}

func (c *checker) noteNames(record *tcparse.Record) {
	for name := range strings.SplitSeq(string(record.Names), "|") {
		earlier := c.byName[name]
		if name == "" || len(earlier) > 0 && earlier[len(earlier)-1] == record.Position {
			continue
		}
		c.byName[name] = append(earlier, record.Position)
		// Descriptions may repeat, and an entry may extend the next one of its own name.
		if len(earlier) > 0 && !strings.Contains(name, " ") && !c.extendsOwnName[earlier[len(earlier)-1]] {
			c.report(record.Line, "duplicate name %s: the entry at line %d hides this one", name, earlier[0].Line)
		}
	}
}

// fields yields a record's fields, each with a way to find its line. An oversized record has none.
func (c *checker) fields(record *tcparse.Record) iter.Seq2[tcparse.Field, func() int] {
	return func(yield func(tcparse.Field, func() int) bool) {
		n, _ := record.Join(c.joined[:])
		for _, rest := tcparse.CutNames(c.joined[:n]); len(rest) > 0; {
			offset := n - len(rest)
			var field tcparse.Field
			if field, rest = tcparse.CutField(rest); !yield(field, func() int { return record.LineOf(offset) }) {
				return
			}
		}
	}
}

func (c *checker) checkFields(record *tcparse.Record) {
	for field, line := range c.fields(record) {
		if field.Kind == tcparse.Parent && record.HasName(string(field.Value())) {
			c.extendsOwnName[record.Position] = true
		}
		for _, fault := range faults(field) {
			c.report(line(), "%s in %.60s", fault, field.Text)
		}
	}
}

// checkParents resolves an entry as the library would with this file in $TERMCAP.
func (c *checker) checkParents(entry tcparse.Position) {
	err := c.resolver.Start(c.recordAt(entry))
	for err == nil && c.resolver.Next() {
		if parent := c.findParent(); parent != nil {
			err = c.resolver.Add(parent)
		} else if name := c.resolver.Parent(); !c.existsElsewhere(name) {
			c.reportParent(entry, name)
		}
	}
	if err != nil {
		c.report(entry.Line, "%v", err)
	} else if size := len(c.resolver.Text()); size > classicLimit {
		c.report(entry.Line, "entry is too long for classic programs: %d bytes with its parents, over %d", size, classicLimit)
	}
}

// reportParent blames a missing parent on the entry that names it, not on each of that entry's children.
func (c *checker) reportParent(entry tcparse.Position, name string) {
	reason := c.resolver.NotFound()
	if depth, childLine := c.resolver.Child(); depth > 0 {
		if reason == tcparse.ErrLoop {
			c.report(entry.Line, "%v: the entry at line %d leads back to %s", reason, childLine, name)
		}
		return
	}
	for field, line := range c.fields(c.recordAt(entry)) {
		if field.Kind == tcparse.Parent && string(bytes.TrimRight(field.Value(), " \t\r")) == name {
			c.report(line(), "tc=%s: %v", name, reason)
			return
		}
	}
}

func (c *checker) findParent() *tcparse.Record {
	for _, position := range c.byName[c.resolver.Parent()] {
		if record := c.recordAt(position); c.resolver.Wants(record) {
			return record
		}
	}
	return nil
}

func (c *checker) existsElsewhere(name string) bool {
	exists, asked := c.external[name]
	if !asked && name != "" {
		_, err := c.elsewhere.Load(name)
		exists = err == nil
		c.external[strings.Clone(name)] = exists
	}
	return exists
}

func (c *checker) recordAt(position tcparse.Position) *tcparse.Record {
	c.scanner.Seek(position)
	c.scanner.Scan()
	return c.scanner.Record()
}
