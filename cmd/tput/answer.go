//go:build cgo

package main

import (
	"strings"

	"libtermcap/internal/core/parm"
	"libtermcap/internal/core/put"
	"libtermcap/internal/core/standard"
	"libtermcap/internal/core/sys"
	"libtermcap/internal/core/tput"
	"libtermcap/internal/core/wordwise"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/tinfo"
)

// This file answers for the words of tput's command line, or of its input.

// answer takes the first word and its parameters, and returns how many words that is.
func answer(words []string) (status, used int) {
	switch words[0] {
	case "init", "reset":
		return initialiseLine(words[0] == "reset"), 1
	case "clear":
		return clearScreen(), 1
	case "longname":
		out.add(put.View(scratch[:put.Printable(scratch[:], 0, terminal.LongName())]))
		return 0, 1
	}

	switch a, name := terminal.FindNameOrID(words[0]); {
	case !a.IsKnown:
		return fail(exitUnknownCapability, "unknown terminfo capability '", words[0], "'"), 1
	case !a.IsPresent:
		return exitNo, 1
	case a.Kind == tinfo.Number:
		out.add(put.View(scratch[:put.Decimal(scratch[:], 0, a.Number, 1)]), "\n")
	case a.Kind == tinfo.String && len(words) > 1:
		return sendExpanded(name, a.Text, words[1:])
	case a.Kind == tinfo.String:
		out.sendAsPutp(a.Text)
	}
	return 0, 1
}

// scratch holds one answer. It has room for the longest names and for the longest expansion.
var scratch [tcparse.MaxEntry + 64]byte

func clearScreen() (status int) {
	if !has("clear") {
		status = exitUsage
	}
	out.send(text("clear"), terminal.Lines)
	if !options.keepsScrollback {
		out.send(terminal.Scrollback(), terminal.Lines)
	}
	return status
}

// sendExpanded takes as many words as the format has parameters. Any that are missing are zero.
func sendExpanded(name, format string, words []string) (status, used int) {
	var numbers [parm.MaxParams]int
	words = words[:min(len(words), parameterCount(name, format))]
	for i, word := range words {
		numbers[i] = int(tput.ParseNumber(word))
	}
	word := func(i int) string {
		if i < len(words) {
			return words[i]
		}
		return ""
	}
	n, err := parm.Expand(scratch[:], format, numbers[:], &loaded.Variables, word, nil)
	if err != nil {
		return fail(exitUnknownCapability, name, ": ", err.Error()), 1
	}
	out.sendAsPutp(put.View(wordwise.BeforeNUL(scratch[:n])))
	return 0, 1 + len(words)
}

// parameterCount goes by terminfo(5) for the strings that program a key, whatever their formats
// use.
func parameterCount(name, format string) int {
	if c, isStandard := standard.Named(name); isStandard && c.TextParameters() > 0 {
		return 1 + c.TextParameters()
	}
	return parm.Parse(format).Count()
}

// The limits on one line of input.
var (
	input      [64 << 10]byte
	inputWords [len(input) / 2]string
)

// answerInput goes on after a capability that is absent, but not after an unknown one.
func answerInput() (status int) {
	failures, held := 0, 0
	for isAtEnd := false; !isAtEnd; {
		out.flush() // The writer may be waiting for the answers so far.
		if held == len(input) {
			return fail(exitUsage, "a line of input is longer than 64 KiB")
		}
		n, errno := sys.Read(0, input[held:])
		if errno != 0 {
			return failFor(errno, exitSystem+int(errno), "standard input")
		}
		held, isAtEnd = held+n, n == 0

		rest := put.View(input[:held])
		for end := endOfLine(rest, isAtEnd); end > 0; end = endOfLine(rest, isAtEnd) {
			for words := tput.Split(inputWords[:], rest[:end]); len(words) > 0; {
				status, used := answer(words)
				if hasFailed() {
					return status
				}
				failures, words = failures+min(status, 1), words[used:]
			}
			rest = rest[end:]
		}
		held = copy(input[:], rest)
	}
	if failures > 0 {
		return exitSystem + failures
	}
	return 0
}

// endOfLine returns the length of the first line, or 0 if more of that line is still to be read.
func endOfLine(text string, isAtEnd bool) int {
	if end := strings.IndexByte(text, '\n') + 1; end > 0 || !isAtEnd {
		return end
	}
	return len(text)
}
