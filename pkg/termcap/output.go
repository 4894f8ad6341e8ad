package termcap

import (
	"bytes"
	"fmt"
	"io"
	"math"
	"time"

	"libtermcap/internal/core/padding"
)

// Write sends a capability string to w, as the C function tputs does. Its delays become pad
// characters, or pauses if the terminal has none. lines is the number of lines that the string
// affects, and baud the line's rate; at a rate of 0 nothing is padded. Before a pause, w is flushed
// if it has a Flush method.
//
// For a text entry, digits at the start of the string are a delay. A string from
// [Entry.TerminfoStr] has no such delay, and needs [Entry.TerminfoWrite].
func (e *Entry) Write(w io.Writer, text string, lines, baud int) error {
	return e.write(w, text, padding.Settings{Style: padding.StyleFor(e.entry.IsText, e.Flag("NP")),
		Lines: clamp(lines), Baud: clamp(baud)})
}

// TerminfoWrite is [Entry.Write] for a string in terminfo's notation, where only $<…> is a delay.
func (e *Entry) TerminfoWrite(w io.Writer, text string, lines, baud int) error {
	return e.write(w, text, padding.Settings{Style: padding.StyleFor(false, e.Flag("NP")),
		Lines: clamp(lines), Baud: clamp(baud)})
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
	if !ok && e.isTerminfoName(id) {
		return fmt.Errorf("%w; for terminfo's names, use TerminfoPut", e.lacks(id))
	}
	expand := e.Expand
	if id == "cm" {
		expand = e.expandMove
	}
	text, err := e.fillIn(id, format, ok, params, expand)
	if err != nil {
		return err
	}
	return e.Write(w, text, 1, 0)
}

// TerminfoPut is [Entry.Put] by terminfo's name, such as "cup" or "Smulx".
func (e *Entry) TerminfoPut(w io.Writer, name string, params ...any) error {
	format, ok := e.TerminfoStr(name)
	text, err := e.fillIn(name, format, ok, params, e.Expand)
	if err != nil {
		return err
	}
	return e.TerminfoWrite(w, text, 1, 0)
}

// expandMove is [Entry.Goto] with the row first. If the parameters are not one or two numbers, it
// is [Entry.Expand].
func (e *Entry) expandMove(format string, params ...any) (string, error) {
	var cell [2]int
	for i, param := range params {
		number, ok := asNumber(param)
		if !ok || i >= len(cell) {
			return e.Expand(format, params...)
		}
		cell[i] = number
	}
	return e.Goto(format, cell[1], cell[0])
}

// fillIn leaves a string alone if it is given no parameters, since a % in such a string is just a
// character.
func (e *Entry) fillIn(
	name, format string, exists bool, params []any, expand func(string, ...any) (string, error),
) (string, error) {
	if !exists {
		return "", e.lacks(name)
	}
	if len(params) == 0 {
		return format, nil
	}
	text, err := expand(format, params...)
	if err != nil {
		return "", fmt.Errorf("%.64q: %w", name, err)
	}
	return text, nil
}

func (e *Entry) isTerminfoName(name string) bool {
	_, exists := e.TerminfoStr(name)
	return exists || len(name) > 2
}

func (e *Entry) lacks(name string) error {
	return fmt.Errorf("terminal %.64q: %w: %.64q", e.entry.Name, ErrNoCapability, name)
}

func (e *Entry) write(w io.Writer, text string, settings padding.Settings) error {
	pad := []byte{0}
	if given, _ := e.Str("pc"); given != "" {
		pad[0] = given[0]
	}
	var cursor padding.Cursor
	for step := (padding.Step{}); !step.Last; {
		step = cursor.Next(text, settings)
		padded := append([]byte(text[step.From:step.To]), bytes.Repeat(pad, step.Pads)...)
		if _, err := w.Write(padded); err != nil {
			return err
		}
		if step.Milliseconds == 0 {
			continue
		}
		if err := flush(w); err != nil { // A pause is no use before its text is out.
			return err
		}
		time.Sleep(time.Duration(step.Milliseconds) * time.Millisecond)
	}
	return nil
}

func flush(w io.Writer) error {
	switch w := w.(type) {
	case interface{ Flush() error }:
		return w.Flush()
	case interface{ Flush() }:
		w.Flush()
	}
	return nil
}

func clamp(n int) int32 { return int32(min(max(n, 0), math.MaxInt32)) }
