// Package problem describes what is wrong at a line of termcap text or terminfo source.
package problem

import (
	"fmt"
	"slices"
)

// Severity is how bad a problem is.
type Severity int

// The severities.
const (
	Error   Severity = iota // This library refuses the text, or misreads it.
	Warning                 // This library can read it, but others may not, or not in that way.
	Note                    // Every library reads it alike, but it is probably a mistake.
)

// Problem is something wrong at a line.
type Problem struct {
	Line       int
	Message    string
	Severity   Severity
	IsOfParent bool // The source is sound, but the entry that a use= names cannot be had.
}

// New formats the message.
func New(severity Severity, line int, format string, args ...any) Problem {
	return Problem{Line: line, Message: fmt.Sprintf(format, args...), Severity: severity}
}

func (p Problem) Error() string { return fmt.Sprintf("line %d: %s", p.Line, p.Message) }

// In describes the problem as a compiler would, with the name of its file.
func (p Problem) In(file string) string {
	labels := [...]string{Error: "", Warning: " (warning)", Note: " (note)"}
	return fmt.Sprintf("%s:%d: %s%s", file, p.Line, p.Message, labels[p.Severity])
}

// Sort puts problems in order of their lines.
func Sort(problems []Problem) {
	slices.SortStableFunc(problems, func(a, b Problem) int { return a.Line - b.Line })
}
