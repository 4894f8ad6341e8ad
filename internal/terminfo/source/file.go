// Package source reads and writes terminfo source, the text that terminfo(5) defines:
//
//	# A comment.
//	wide|w132|a wide terminal,
//		am, cols#132, clear=\E[H\E[J$<20>, smcup@, .smso=off for now,
//		use=vt100,
//
// An entry starts in the first column, with its names, and goes on over the indented lines. Each
// field ends in a comma. It is a flag, a number, a string, a cancel, a field that a dot comments
// out, or a parent.
//
// [Read] splits the text into records, [File.Resolve] reads each and joins it with its parents, and
// [Style.Write] is the way back. Only the entries that are parents stay in memory.
package source

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"libtermcap/internal/core/syntax"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/terminfo/problem"
)

// Limits on a file, which bound the time and the memory that it takes. ncurses' own terminfo.src
// has 1.2 MB, and under 2,000 entries.
const (
	MaxSize      = 16 << 20
	maxEntrySize = 1 << 20
	maxEntries   = 50_000
	maxNames     = 200_000
	maxInherited = 64 << 20 // A parent's size counts again for each use= that names it.
	maxErrors    = 10_000
	maxWarnings  = 10_000 // Any more are dropped, and do not fail the file.
)

// ErrTooLarge is the error for a file of over [MaxSize] bytes.
var ErrTooLarge = errors.New("terminfo source is larger than 16 MiB")

// File is what some source holds. Its problems are complete once all its entries have been read.
type File struct {
	Records  []*Record
	Problems []problem.Problem

	options          Options
	names, inherited int
	counts           [problem.Note + 1]int // of the problems, by severity
	reader           reader
	isOverLimit      bool
}

// Record is one entry of a file.
type Record struct {
	Line    int
	Comment string // the lines between the entry before and this one
	Names   []string
	Askable []string // Names, and also the description if it is one word
	Uses    []Use    // These are known once the entry has been read.

	// Whole is the entry with all that it inherits. It is set for a parent, and for a record that
	// has been converted from termcap text.
	Whole *terminfo.Entry

	text     string
	isRead   bool // Its problems have been reported.
	progress progress
}

// NewRecord returns a record for a field such as "vt100|vt100-am|DEC VT100".
func NewRecord(namesField string, line int) *Record {
	names, _ := syntax.CutDescription(namesField)
	askable := strings.Split(syntax.AskableNames(namesField), "|")
	return &Record{Line: line, Names: askable[:strings.Count(names, "|")+1], Askable: askable}
}

// Use is a use= field.
type Use struct {
	Parent string
	Line   int
}

// Err returns the first problem that is not a warning, or nil.
func (f *File) Err() error {
	for _, p := range f.Problems {
		if p.Severity == problem.Error {
			return p
		}
	}
	return nil
}

// Find returns the record with a name, or nil. Of several, the last counts, as it does for tic.
func (f *File) Find(name string) *Record {
	for _, record := range slices.Backward(f.Records) {
		if slices.Contains(record.Askable, name) {
			return record
		}
	}
	return nil
}

// Fail adds an error in an entry, which may be nil.
func (f *File) Fail(in *Record, line int, format string, args ...any) {
	f.report(in, problem.New(problem.Error, line, format, args...))
}

// Warn is [File.Fail] for a warning.
func (f *File) Warn(in *Record, line int, format string, args ...any) {
	f.report(in, problem.New(problem.Warning, line, format, args...))
}

func (f *File) report(in *Record, p problem.Problem) {
	if in != nil {
		p.Message = fmt.Sprintf("%.64s: %s", in.Names[0], p.Message)
	}
	f.counts[p.Severity]++
	f.enforceLimit(f.counts[problem.Error], maxErrors, "errors", p.Line)
	if p.Severity == problem.Warning && f.counts[p.Severity] == maxWarnings {
		p.Message = fmt.Sprintf("the file has %d warnings; any more are not shown", maxWarnings)
	}
	if !f.isOverLimit && (p.Severity == problem.Error || f.counts[p.Severity] <= maxWarnings) {
		f.Problems = append(f.Problems, p)
	}
}

// Add appends a record, and reports whether the limits let it.
func (f *File) Add(record *Record) bool {
	f.enforceLimit(len(f.Records)+1, maxEntries, "entries", record.Line)
	f.names += len(record.Names)
	f.enforceLimit(f.names, maxNames, "names", record.Line)
	if !f.isOverLimit {
		f.Records = append(f.Records, record)
	}
	return !f.isOverLimit
}

// CountInherited holds the file to its limit on what entries inherit.
func (f *File) CountInherited(from *terminfo.Entry, line int) {
	f.inherited += from.Size()
	f.enforceLimit(f.inherited, maxInherited, "inherited bytes", line)
}

// enforceLimit sets isOverLimit, which ends all reading, and adds an error for the first limit that
// is passed.
func (f *File) enforceLimit(count, limit int, what string, line int) {
	if count > limit && !f.isOverLimit {
		excess := problem.New(problem.Error, line, "the file has over %d %s", limit, what)
		f.Problems = append(f.Problems, excess)
		f.isOverLimit = true
	}
}
