// Package lint finds the problems in termcap text and terminfo source, for termcap check.
//
// It reads termcap text twice. The first pass looks at each entry's own names and fields. The
// second pass (parents.go) follows the tc= fields, with the library's own search.
package lint

import (
	"slices"
	"strings"

	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/problem"
	"libtermcap/internal/terminfo/source"
	"libtermcap/pkg/tcparse"
)

// mostPerEntry bounds the faults whose lines are worked out, since each takes a pass over the
// entry.
const mostPerEntry = 50

// mostInMemory bounds the entries, names and problems that are remembered, together. A real file
// has under 10,000.
const mostInMemory = 700_000

const strayText = "text outside any entry; is a backslash missing above, or a colon here?"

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

// Check returns the problems in some text, in order of their lines. A parent that the text lacks is
// sought where the environment says, except that the text takes the place of $TERMCAP.
func Check(text string, env search.Environment) []problem.Problem {
	if source.Is(text) {
		return checkSource(text, env).sorted()
	}
	return check(text, env).sorted()
}

// CheckClassic is [Check], with a warning for each thing that BSD's or GNU's library would misread.
func CheckClassic(text string, env search.Environment) []problem.Problem {
	if source.Is(text) {
		return Check(text, env)
	}
	c := check(text, env)
	if len(c.entries) > 0 {
		c.checkClassic(text)
	}
	return c.sorted()
}

func checkSource(text string, env search.Environment) *checker {
	file := source.Read(text, source.Options{})
	for record, whole := range file.Resolve(database.Search{Env: env}.Parent) {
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
	if c.isBinary(text) {
		c.report(1, "%v", search.ErrBinary)
		return c
	}
	c.scanner.Reset(strings.NewReader(text), 0)
	c.checkEntries()
	c.checkParents(text, env)
	return c
}

// isBinary needs more than a NUL, since the library loads text that has one in a string or a
// comment.
func (c *checker) isBinary(text string) bool {
	c.scanner.Reset(strings.NewReader(text), 0)
	if !c.scanner.LooksBinary() {
		return false
	}
	if !c.scanner.Scan() {
		return true
	}
	names := c.scanner.Record().Names
	return len(names) == 0 || slices.ContainsFunc(names, func(c byte) bool {
		return c < ' ' && c != '\t' || c == 0x7f
	})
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
		names := string(record.Names)
		if names == "" || startsWithField(names) {
			c.report(record.Line, strayText)
			continue
		}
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
