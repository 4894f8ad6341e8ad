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
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf16"

	"libtermcap/internal/core/search"
	"libtermcap/internal/problem"
	"libtermcap/internal/terminfo"
)

// Limits on a file, which bound the time and the memory that it takes. ncurses' own terminfo.src
// has 1.2 MB, and under 2,000 entries.
const (
	MaxSize      = 16 << 20
	maxEntrySize = 1 << 20
	maxEntries   = 50_000
	maxNames     = 200_000
	maxInherited = 64 << 20 // A parent's size counts again for each use= that names it.
	maxProblems  = 10_000
)

// ErrTooLarge is the error for a file of over [MaxSize] bytes.
var ErrTooLarge = errors.New("terminfo source is larger than 16 MiB")

// File is what some source holds. Its problems are complete once all its entries have been read.
type File struct {
	Records  []*Record
	Problems []problem.Problem

	options          Options
	names, inherited int
	isOverLimit      bool
}

// Record is one entry of a file.
type Record struct {
	Line    int
	Comment string // the lines between the entry before and this one
	Names   []string
	Uses    []Use // These are known once the entry has been read.

	// Whole is the entry with all that it inherits. It is set for a parent, and for a record that
	// has been converted from termcap text.
	Whole *terminfo.Entry

	text     string
	isRead   bool // Its problems have been reported.
	progress progress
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
		if slices.Contains(record.Names, name) {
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
	f.enforceLimit(len(f.Problems)+1, maxProblems, "problems", p.Line)
	if !f.isOverLimit {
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

// Is reports whether some text is terminfo source rather than termcap text.
func Is(text string) bool {
	const longestPreamble = 1 << 20
	return search.IsTerminfoSource(plain(text[:min(len(text), longestPreamble)]))
}

// plain undoes the ways in which editors save a file: UTF-16, byte-order marks, and line ends.
func plain(text string) string {
	switch {
	case strings.HasPrefix(text, "\xff\xfe"):
		text = fromUTF16(text, binary.LittleEndian)
	case strings.HasPrefix(text, "\xfe\xff"):
		text = fromUTF16(text, binary.BigEndian)
	}
	text = strings.TrimPrefix(text, "\ufeff")
	text = strings.ReplaceAll(text, "\n\ufeff", "\n") // Files may have been joined with cat.
	if !strings.Contains(text, "\n") {
		return strings.ReplaceAll(text, "\r", "\n")
	}
	return strings.ReplaceAll(text, "\r\n", "\n")
}

func fromUTF16(text string, order binary.ByteOrder) string {
	var decoded strings.Builder
	unit := func(at int) rune { return rune(order.Uint16([]byte(text[at : at+2]))) }
	for at := 0; at+2 <= len(text); at += 2 {
		r := unit(at)
		if utf16.IsSurrogate(r) && at+4 <= len(text) {
			at += 2
			r = utf16.DecodeRune(r, unit(at))
		}
		decoded.WriteRune(r)
	}
	return decoded.String()
}
