package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"libtermcap/internal/search"
	"libtermcap/pkg/tcparse"
)

// classicLimit is what fits in the buffer that old programs give tgetent.
const classicLimit = 1023

// mostPerEntry bounds the faults whose lines are worked out, since each takes a pass over the entry.
const mostPerEntry = 50

// problem is an error, unless it is a warning: something that this library reads as it was meant.
type problem struct {
	line      int
	message   string
	isWarning bool
}

type checker struct {
	scanner  tcparse.Scanner
	joined   [tcparse.MaxEntry]byte
	entries  []checkedEntry
	byName   map[string][]int32 // indexes in entries
	problems []problem
	lineage
}

type checkedEntry struct {
	tcparse.Position
	extendsOwnName bool
	isOpen         bool // it is being resolved
	isParent       bool // it has been met as one
}

func check(in *invocation) error {
	name := in.args[0]
	text, err := in.readTermcap(name)
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	c := &checker{byName: map[string][]int32{}}
	c.scanner.Reset(bytes.NewReader(text), 0)
	if c.scanner.LooksBinary() {
		c.report(1, "%v", search.ErrBinary)
	} else {
		c.checkEntries()
		c.checkLineage(in.searchWithout("TERMCAP"), len(text))
	}

	if in.has("--errors-only") {
		c.problems = slices.DeleteFunc(c.problems, func(p problem) bool { return p.isWarning })
	}
	slices.SortStableFunc(c.problems, func(a, b problem) int { return cmp.Compare(a.line, b.line) })
	for _, p := range slices.Compact(c.problems) {
		if p.isWarning {
			p.message += " (warning)"
		}
		in.say("%s:%d: %s", name, p.line, p.message)
	}
	if len(c.problems) > 0 {
		return exitError{status: exitNo}
	}
	return nil
}

// readTermcap refuses the files that the library does.
func (in *invocation) readTermcap(name string) ([]byte, error) {
	source := in.stdin
	if name != "-" {
		if info, err := os.Stat(name); err == nil && info.IsDir() {
			return nil, errors.New("is a folder")
		} else if err == nil && !info.Mode().IsRegular() {
			return nil, errors.New("is a device, FIFO or socket; - reads standard input")
		}
		file, err := os.Open(name)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		source = file
	}
	text, err := io.ReadAll(io.LimitReader(source, search.MaxFile+1))
	if len(text) > search.MaxFile {
		return nil, search.ErrFileTooLarge
	}
	return text, err
}

func (c *checker) report(line int, format string, args ...any) {
	c.problems = append(c.problems, problem{line, fmt.Sprintf(format, args...), false})
}

func (c *checker) warn(line int, format string, args ...any) {
	c.problems = append(c.problems, problem{line, fmt.Sprintf(format, args...), true})
}

func (c *checker) checkEntries() {
	for c.scanner.Scan() {
		record := c.scanner.Record()
		if len(record.Names) == 0 {
			c.report(record.Line, "text outside any entry; is a backslash missing above, or a colon here?")
			continue
		}
		index := int32(len(c.entries))
		c.entries = append(c.entries, checkedEntry{Position: record.Position})
		c.noteNames(string(record.Names), index)
		c.checkFields(record, func(previous, field, next tcparse.Field) (found []problem) {
			if field.Kind == tcparse.Parent {
				if named := c.byName[parentName(field)]; len(named) > 0 && named[len(named)-1] == index {
					c.entries[index].extendsOwnName = true
				}
			}
			return faults(previous, field, next)
		})
	}
}

func parentName(field tcparse.Field) string { return strings.TrimRight(string(field.Value()), " \t\r") }

func (c *checker) noteNames(names string, index int32) {
	line, duplicates := c.entries[index].Line, 0
	if fault := faultInNames(names); fault != "" {
		c.report(line, "%s", fault)
	}
	for name := range strings.SplitSeq(names, "|") {
		earlier := c.byName[name]
		if name == "" || len(earlier) > 0 && earlier[len(earlier)-1] == index {
			continue
		}
		c.byName[name] = append(earlier, index)
		// Descriptions may repeat, and an entry may extend the next one of its own name.
		if len(earlier) == 0 || strings.Contains(name, " ") || c.entries[earlier[len(earlier)-1]].extendsOwnName {
			continue
		}
		if duplicates++; duplicates <= mostPerEntry {
			c.warn(line, "duplicate name %s: the entry at line %d hides this one", name, c.entries[earlier[0]].Line)
		}
	}
}

// checkFields reports what a function finds in each field, at that field's line. An oversized record has no fields.
func (c *checker) checkFields(record *tcparse.Record, find func(previous, field, next tcparse.Field) []problem) {
	n, _ := record.Join(c.joined[:])
	var field, previous tcparse.Field
	count := 0
	for _, rest := tcparse.CutNames(c.joined[:n]); len(rest) > 0; previous = field {
		offset := n - len(rest)
		field, rest = tcparse.CutField(rest)
		next, _ := tcparse.CutField(rest)
		for _, p := range find(previous, field, next) {
			if count++; count > mostPerEntry {
				c.report(record.Line, "over %d faults in this entry; the others are not shown", mostPerEntry)
				return
			}
			p.line = record.LineOf(offset)
			c.problems = append(c.problems, p)
		}
	}
}

func (c *checker) recordOf(index int32) *tcparse.Record {
	c.scanner.Seek(c.entries[index].Position)
	c.scanner.Scan()
	return c.scanner.Record()
}
