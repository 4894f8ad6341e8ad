// Package lint finds the problems in termcap text and terminfo source, for termcap check.
//
// It reads termcap text twice. The first pass looks at each entry's own names and fields. The
// second pass (parents.go) follows the tc= fields, with the library's own search.
package lint

import (
	"slices"
	"strings"

	"libtermcap/internal/core/search"
	"libtermcap/internal/core/syntax"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo/problem"
	"libtermcap/internal/terminfo/source"
	"libtermcap/pkg/tcparse"
)

// mostPerEntry bounds the faults whose lines are worked out, since each takes a pass over the
// entry.
const mostPerEntry = 50

// mostInMemory bounds the entries, names and problems that are remembered, together. A real file
// has under 10,000.
const mostInMemory = 700_000

type checker struct {
	scanner  tcparse.Scanner
	joined   [tcparse.MaxEntry]byte
	entries  []checkedEntry     // in the order of the text
	byName   map[string][]int32 // indexes in entries
	problems []problem.Problem
}

type checkedEntry struct {
	tcparse.Position
	isFragment     bool // It is probably the rest of the entry before it.
	extendsOwnName bool // It has a tc= field with one of its own names.
	isParent       bool // The second pass has met it as a parent.
	mentionsPair   bool // One of its own fields is half of a pair.
}

// Check returns the problems in a file, in order of their lines. A parent that the file lacks is
// sought where the environment says, except that the file takes the place of $TERMCAP. For old
// readers, it also warns of each thing in termcap text that BSD's or GNU's library would misread.
func Check(in database.Input, env search.Environment, isForOldReaders bool) []problem.Problem {
	if in.Format != database.Text {
		return checkSource(in, database.Search{Env: env}).sorted()
	}
	c := check(in.Content, env)
	if err := syntax.CheckEncoding(in.Mark); err != nil {
		c.report(1, "no termcap library reads this: %v", err)
	} else if isForOldReaders && in.Mark != "" {
		c.warn(1, "old readers do not take a byte-order mark")
	}
	if isForOldReaders && len(c.entries) > 0 {
		c.checkClassic(in.Content)
	}
	return c.sorted()
}

func checkSource(in database.Input, s database.Search) *checker {
	file := in.Entries(s, source.Options{})
	for record, whole := range file.Resolve(s.Parent) {
		if _, err := whole.Compile(); err != nil {
			file.Fail(nil, record.Line, "%v", err)
		}
	}
	return &checker{problems: file.Problems}
}

// sorted returns the problems in order of their lines. It leaves out the notes on a line that has
// an error, since the error is their likely cause.
func (c *checker) sorted() []problem.Problem {
	hasError := map[int]bool{}
	for _, p := range c.problems {
		hasError[p.Line] = hasError[p.Line] || p.Severity == problem.Error
	}
	c.problems = slices.DeleteFunc(c.problems, func(p problem.Problem) bool {
		return p.Severity == problem.Note && hasError[p.Line]
	})
	problem.Sort(c.problems)
	return slices.Compact(c.problems)
}

func check(text string, env search.Environment) *checker {
	c := &checker{byName: map[string][]int32{}}
	c.scanner.Reset(strings.NewReader(text), 0)
	c.checkEntries()
	c.checkParents(text, env)
	return c
}

func (c *checker) report(line int, format string, args ...any) {
	c.add(problem.Error, line, format, args...)
}

func (c *checker) warn(line int, format string, args ...any) {
	c.add(problem.Warning, line, format, args...)
}

func (c *checker) add(severity problem.Severity, line int, format string, args ...any) {
	c.problems = append(c.problems, problem.New(severity, line, format, args...))
}

func (c *checker) checkEntries() {
	previousIsCut := false
	for c.scanner.Scan() {
		record := c.scanner.Record()
		if len(c.entries)+len(c.byName)+len(c.problems) > mostInMemory {
			const message = "over %d entries, names and problems; the text from here on is not checked"
			c.report(record.Line, message, mostInMemory)
			return
		}
		if database.IsStray(record) {
			c.report(record.Line, database.StrayText)
			continue
		}
		names := string(record.Names)
		index := int32(len(c.entries))
		isFragment := previousIsCut && !strings.Contains(names, "|")
		c.entries = append(c.entries, checkedEntry{Position: record.Position, isFragment: isFragment})
		c.checkNames(names, index)
		previousIsCut = false
		c.checkFields(record, problem.Error, func(field fieldInContext) []string {
			if field.Kind == tcparse.Parent && c.isLatestNamed(string(field.ParentName()), index) {
				c.entries[index].extendsOwnName = true
			}
			previousIsCut = field.isCut()
			return faults(field)
		})
		c.checkFields(record, problem.Note, c.meaningOf(index))
	}
}

// isLatestNamed reports whether the latest entry to be given a name is the one with an index.
func (c *checker) isLatestNamed(name string, index int32) bool {
	named := c.byName[name]
	return len(named) > 0 && named[len(named)-1] == index
}

// checkFields reports the faults that find gives for each field, at that field's line. A record
// that is too large has no fields.
func (c *checker) checkFields(
	record *tcparse.Record, severity problem.Severity, find func(fieldInContext) []string,
) {
	length, _ := record.Join(c.joined[:])
	_, rest := tcparse.CutNames(c.joined[:length])
	var field fieldInContext
	for count := 0; len(rest) > 0; {
		offset := length - len(rest)
		field.previous = field.Field
		field.Field, rest = tcparse.CutField(rest)
		field.next, _ = tcparse.CutField(rest)
		field.lacksColon = offset+len(field.Text) == length
		for _, fault := range find(field) {
			count++
			if count > mostPerEntry {
				const message = "over %d faults in this entry; the others are not shown"
				c.add(severity, record.Line, message, mostPerEntry)
				return
			}
			c.add(severity, record.LineOf(offset), "%s", fault)
		}
	}
}

func (c *checker) recordOf(index int) *tcparse.Record {
	c.scanner.Seek(c.entries[index].Position)
	c.scanner.Scan()
	return c.scanner.Record()
}
