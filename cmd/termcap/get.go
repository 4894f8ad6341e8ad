package main

import (
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"libtermcap/internal/core/padding"
	"libtermcap/internal/core/parm"
	"libtermcap/internal/core/standard"
	"libtermcap/internal/core/tty"
	"libtermcap/internal/database"
	"libtermcap/internal/tool/quote"
	"libtermcap/pkg/tinfo"
)

func get(in *invocation) error {
	s := in.search()
	s.MayFallBack = true
	if in.has("--terminfo") {
		return in.getAsTput(s)
	}
	entry, err := in.load(s)
	if err != nil {
		return err
	}
	id, params := in.args[0], in.args[1:]
	all := entry.Capabilities()
	i := slices.IndexFunc(all, func(c database.Capability) bool { return c.ID == id })
	if i < 0 && len(id) > 2 {
		i = slices.IndexFunc(all, func(c database.Capability) bool { return c.Name == id })
	}
	if i < 0 {
		exit := absent(in.name(), id)
		isListed := func(c database.Capability) bool { return c.Name == id }
		if slices.ContainsFunc(entry.TerminfoCapabilities(), isListed) || exit.status == exitUsage {
			exit.message = strings.TrimPrefix(exit.message+"; "+terminfoHint(id), "; ")
		}
		return exit
	}
	if text, ok := all[i].Value.(string); ok {
		if probablyMeantTerminfo(entry, all[i], id, params) {
			in.note("this is termcap's %s; %s", all[i].ID, terminfoHint(id))
		}
		return in.writeString(entry, all[i].ID, text, params)
	}
	return in.writeOther(id, all[i].Value, params)
}

func terminfoHint(name string) string {
	return fmt.Sprintf("for terminfo's %s, use get --terminfo %s", name, quote.Shell(name))
}

// probablyMeantTerminfo looks for parameters that termcap's string has no use for, and for a
// terminfo name whose string the termcap view has changed.
func probablyMeantTerminfo(
	entry *database.Entry, found database.Capability, asked string, params []string,
) bool {
	whole, exists := entry.ByName().Str(asked)
	if asked == found.ID {
		return exists && asked != found.Name && len(params) > 0 &&
			!strings.Contains(found.Value.(string), "%")
	}
	return exists && whole != found.Value && !entry.IsText
}

// absent is silent for a flag, where the status is the whole answer.
func absent(terminal, id string) exitError {
	isFlag := standard.NameOf(tinfo.Flag, id) != ""
	if named, isStandard := standard.Named(id); isStandard && len(id) != 2 {
		id, isFlag = named.ID(), named.Kind == tinfo.Flag
	}
	switch {
	case isFlag:
		return exitError{status: exitNo}
	case len(id) != 2:
		const message = "%q is neither a two-character id nor a standard terminfo name"
		return exitError{exitUsage, fmt.Sprintf(message, id)}
	}
	return exitError{exitNo, fmt.Sprintf("%s has no capability %s", terminal, id)}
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

func (in *invocation) writeString(entry *database.Entry, id, format string, words []string) error {
	params, err := in.parseParams(format, words)
	if err != nil {
		return err
	}
	text, err := entry.FillIn(id, format, params...)
	if err != nil {
		return fmt.Errorf("%s: %w", id, err)
	}
	// The output is not buffered, so that a pause falls between the bytes that it separates.
	return entry.Write(in.stdout, text, entry.IsText && !in.has("--terminfo"), 1, in.baud())
}

func (in *invocation) parseParams(format string, words []string) (params []any, err error) {
	parsed, base, form := parm.Parse(format), 10, "decimal number"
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

// baud is 0 unless the output is a terminal, so that no pad characters land in a pipe or a shell
// variable.
func (in *invocation) baud() int { return int(padding.Baud(terminalOf(in.stdout).Speed)) }

func terminalOf(stream any) tty.Line {
	if file, ok := stream.(*os.File); ok {
		return tty.At(file.Fd())
	}
	return tty.Line{}
}
