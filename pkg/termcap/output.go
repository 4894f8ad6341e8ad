package termcap

import (
	"fmt"
	"io"
)

// Write sends a capability string to w, as the C function tputs does. Its delays become pad
// characters, or pauses if the terminal has none. lines is the number of lines that the string
// affects, and baud the line's rate; at a rate of 0 nothing is padded. Before a pause, w is flushed
// if it has a Flush method.
//
// For a text entry, digits at the start of the string are a delay. A string from
// [Entry.TerminfoStr] has no such delay, and needs [Entry.TerminfoWrite].
func (e *Entry) Write(w io.Writer, text string, lines, baud int) error {
	return e.entry.Write(w, text, e.entry.IsText, lines, baud)
}

// TerminfoWrite is [Entry.Write] for a string in terminfo's notation, where only $<…> is a delay.
func (e *Entry) TerminfoWrite(w io.Writer, text string, lines, baud int) error {
	return e.entry.Write(w, text, false, lines, baud)
}

// Put looks up the string with a termcap id, fills in any parameters as [Entry.Expand] does, and
// writes the result. For "cm" the row comes first, and the result avoids the same bytes as that of
// [Entry.Goto]. With no parameters the string is written as it is, with any % in it; to mean zeros,
// pass them. Parameters that a string has no use for are ignored, but the string is then read as a
// format, in which a % starts a code.
//
// If the terminal lacks the string, the error is [ErrNoCapability]. Put sends no pad characters,
// which only a serial line to a slow terminal needs; for those, use [Entry.Write].
func (e *Entry) Put(w io.Writer, id string, params ...any) error {
	format, ok := e.Str(id)
	if ok {
		return e.put(w, id, format, e.entry.IsText, params)
	}
	if _, isName := e.TerminfoStr(id); isName || len(id) > 2 {
		return fmt.Errorf("%w; for terminfo's names, use TerminfoPut", e.lacks(id))
	}
	return e.lacks(id)
}

// TerminfoPut is [Entry.Put] by terminfo's name, such as "cup" or "Smulx".
func (e *Entry) TerminfoPut(w io.Writer, name string, params ...any) error {
	format, ok := e.TerminfoStr(name)
	if !ok {
		return e.lacks(name)
	}
	return e.put(w, name, format, false, params)
}

func (e *Entry) put(w io.Writer, id, format string, isText bool, params []any) error {
	text, err := e.entry.FillIn(id, format, params...)
	if err != nil {
		return fmt.Errorf("%.64q: %w", id, err)
	}
	return e.entry.Write(w, text, isText, 1, 0)
}

func (e *Entry) lacks(name string) error {
	return fmt.Errorf("terminal %.64q: %w: %.64q", e.entry.Name, ErrNoCapability, name)
}
