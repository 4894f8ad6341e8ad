package main

import (
	"fmt"
	"slices"
	"strings"

	"libtermcap/internal/core/getopt"
	"libtermcap/internal/terminfo/source"
	"libtermcap/internal/tool/listing"
)

// This file has what is common to the commands that bear ncurses' names. They run by a link of that
// name, or as the first argument.

var ncursesCommands = map[string]func(in *invocation, args []string) error{
	"tic":     tic,
	"infocmp": infocmp,
	"captoinfo": func(in *invocation, args []string) error {
		return tic(in, append([]string{"-I"}, args...))
	},
	"infotocap": func(in *invocation, args []string) error {
		return tic(in, append([]string{"-C"}, args...))
	},
}

// exitAsNcurses is the status of every failure of these commands.
const exitAsNcurses = 1

// layoutOptions are the options that both commands have.
var layoutOptions = []option{
	{"-x", "", "keep the extended capabilities"},
	{"-a", "", "keep those that are commented out too"},
	{"-I", "", "print terminfo source"},
	{"-L", "", "print it with the long names of term.h"},
	{"-C", "", "print termcap text"},
	{"-T", "", "with -C: do not shorten the entry to 1,023 bytes"},
	{"-1", "", "print one capability to a line"},
	{"-0", "", "print each entry on one line"},
	{"-q", "", "leave out comments and headings"},
	{"-V", "", "print the version"},
}

// takeShortOptions fills in.options and in.args. It reports false if the command has nothing more
// to do, because of an error or because it has printed its help or version.
func (in *invocation) takeShortOptions(
	args []string, operands string, own []option,
) (goOn bool, err error) {
	all := slices.Concat(own, layoutOptions)
	parser := getopt.Parser{Args: args}
	for _, o := range all {
		parser.Letters += o.name[1:]
		if o.value != "" {
			parser.Letters += ":"
		}
	}
	in.options = map[string]string{}
	for o, exists := parser.Next(); exists; o, exists = parser.Next() {
		switch {
		case o.Name == "-help":
			in.sayShortOptions(operands, all)
			return false, nil
		case o.Err != nil:
			return false, fmt.Errorf("option -%s %w; see %s --help", o.Name, o.Err, in.program)
		}
		in.forgetRivalsOf(o.Name)
		in.options["-"+o.Name] = o.Value
	}
	in.args = parser.Operands()
	if in.has("-V") {
		in.sayVersion()
	}
	return !in.has("-V"), nil
}

// forgetRivalsOf drops any earlier option that excludes this one, so that the last one given
// counts.
func (in *invocation) forgetRivalsOf(letter string) {
	for _, rivals := range []string{"ILC", "10", "dcn"} {
		if !strings.Contains(rivals, letter) {
			continue
		}
		for _, rival := range rivals {
			delete(in.options, "-"+string(rival))
		}
	}
}

func (in *invocation) sayShortOptions(operands string, all []option) {
	in.say("Usage: %s [OPTION]... %s", in.program, operands)
	in.say("")
	for _, o := range all {
		in.say("  %-10s%s", o.name+" "+o.value, o.summary)
	}
}

func (in *invocation) keepsExtended() bool { return in.has("-x") || in.has("-a") }

func (in *invocation) listingFormat() listing.Format {
	f := listing.Format{
		Style:         source.Style{HasLongNames: in.has("-L"), SortsByLongName: in.has("-L")},
		IsTermcap:     in.has("-C"),
		HasExtended:   in.keepsExtended(),
		HasObsolete:   in.keepsExtended() || in.has("-L"),
		HasAllIDs:     in.has("-r"),
		IsUnshortened: in.has("-T"),
	}
	if in.has("-1") {
		f.Layout = source.OnePerLine
	} else if in.has("-0") {
		f.Layout = source.OneLine
	}
	return f
}
