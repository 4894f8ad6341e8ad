package main

import (
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"libtermcap/internal/convert"
	"libtermcap/internal/padding"
	"libtermcap/internal/sys"
	"libtermcap/pkg/termcap"
	"libtermcap/pkg/tinfo"
)

func get(in *invocation) error {
	if in.has("--terminfo") {
		return getAsTput(in)
	}
	entry, err := in.load(in.search())
	if err != nil {
		return err
	}
	id, params := in.args[0], in.args[1:]
	all := entry.Capabilities()
	i := slices.IndexFunc(all, func(c termcap.Capability) bool { return c.ID == id })
	if i < 0 && len(id) > 2 {
		i = slices.IndexFunc(all, func(c termcap.Capability) bool { return c.Name == id })
	}
	if i < 0 {
		exit := absent(in.name(), id)
		if terminfoValue(entry, id) != nil {
			exit.message = strings.TrimPrefix(exit.message+"; "+terminfoHint(id), "; ")
		}
		return exit
	}
	if text, ok := all[i].Value.(string); ok {
		if probablyMeantTerminfo(entry, all[i], id, params) {
			in.note("this is termcap's %s; %s", all[i].ID, terminfoHint(id))
		}
		return in.writeString(entry, id, text, params)
	}
	return in.writeOther(id, all[i].Value, params)
}

func terminfoHint(name string) string {
	return fmt.Sprintf("for terminfo's %s, use get --terminfo %s", name, shellWord(name))
}

// probablyMeantTerminfo looks for parameters that termcap's string has no use for, and for a terminfo name whose string
// the termcap view has changed.
func probablyMeantTerminfo(entry *termcap.Entry, found termcap.Capability, asked string, params []string) bool {
	theirs, exists := entry.TerminfoStr(asked)
	if asked == found.ID {
		return exists && asked != found.Name && len(params) > 0 && !strings.Contains(found.Value.(string), "%")
	}
	return exists && theirs != found.Value && entry.Origin().Line == 0
}

// absent is silent for a flag, where the status is the whole answer.
func absent(terminal, id string) exitError {
	isFlag := convert.TerminfoName(tinfo.Flag, id) != ""
	if kind, standard := convert.Standard(id); len(id) != 2 && standard != "" {
		id, isFlag = standard, kind == tinfo.Flag
	}
	switch {
	case isFlag:
		return exitError{status: exitNo}
	case len(id) != 2:
		return exitError{exitUsage, fmt.Sprintf("%q is neither a two-character id nor a standard terminfo name; see termcap --help", id)}
	}
	return exitError{exitNo, fmt.Sprintf("%s has no capability %s", terminal, id)}
}

// terminfoValue returns true, an int, a string or nil.
func terminfoValue(entry *termcap.Entry, name string) any {
	if entry.TerminfoFlag(name) {
		return true
	}
	if number, ok := entry.TerminfoNum(name); ok {
		return number
	}
	if text, ok := entry.TerminfoStr(name); ok {
		return text
	}
	return nil
}

func getAsTput(in *invocation) error {
	search := in.search()
	if in.terminal != "" {
		search = in.portableSearch()
		search.IgnoreWindow = false
	}
	entry, err := in.load(search)
	if err != nil {
		return err
	}
	name, params := in.args[0], in.args[1:]
	kind, id := convert.Standard(name)
	value := terminfoValue(entry, name)
	switch text, isText := value.(string); {
	case isText && name == "clear":
		scrollback, _ := entry.TerminfoStr("E3")
		return in.writeString(entry, name, text+scrollback, params)
	case isText:
		return in.writeString(entry, name, text, params)
	case value != nil:
		return in.writeOther(name, value, params)
	case name == "longname":
		_, err = in.out.WriteString(printable(entry.Description()))
		return err
	case id == "":
		return fmt.Errorf("%s has no terminfo capability %s, and it is not a standard one", in.name(), name)
	case kind == tinfo.Number:
		return in.writeOther(name, -1, params)
	}
	return exitError{status: exitNo}
}

func (in *invocation) writeOther(id string, value any, params []string) error {
	if len(params) > 0 {
		return usageError("%s is not a string, and takes no parameters", id)
	}
	if number, ok := value.(int); ok {
		in.say("%d", number)
	}
	return nil
}

func (in *invocation) writeString(entry *termcap.Entry, id, text string, words []string) error {
	if len(words) > 0 {
		params, err := in.parseParams(text, words)
		if err != nil {
			return err
		}
		if text, err = entry.Expand(text, params...); err != nil {
			return fmt.Errorf("%s: %w", id, err)
		}
	}
	if in.has("--terminfo") && padding.LeadingLength(text) > 0 {
		text = "$<0>" + text // so that a text entry's first digits are not taken for a delay
	}
	// Unbuffered, so that a pause falls between the bytes that it separates.
	return entry.Write(in.stdout, text, 1, in.baud())
}

func (in *invocation) parseParams(format string, words []string) (params []any, err error) {
	parsed, base, form := tinfo.Parse(format), 10, "decimal number"
	if in.has("--terminfo") {
		base, form = 0, "number"
	}
	for i, word := range words {
		if parsed.IsText(i) {
			params = append(params, word)
			continue
		}
		number, err := strconv.ParseInt(word, base, 32)
		if err != nil {
			return nil, usageError("parameter %d must be a %s of 32 bits, not %q", i+1, form, word)
		}
		params = append(params, number)
	}
	return params, nil
}

// baud is 0 unless the output is a terminal, so that no pad characters land in a pipe or a shell variable.
func (in *invocation) baud() int { return int(padding.Baud(terminalOf(in.stdout).Speed)) }

func terminalOf(stream any) sys.Terminal {
	if file, ok := stream.(*os.File); ok {
		return sys.TerminalAt(file.Fd())
	}
	return sys.Terminal{}
}
