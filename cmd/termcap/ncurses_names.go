package main

import (
	"fmt"
	"slices"
	"strconv"

	"libtermcap/internal/convert"
	"libtermcap/internal/core/version"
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
	{"-K", "", "for infocmp, as -C; that text has only BSD's escapes anyway"},
	{"-U", "", "add nothing that a source file only implies"},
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
	rivals := [][]string{{"-I", "-L", "-C", "-l"}, {"-1", "-0"}, {"-d", "-c", "-n"}}
	switch err := in.parse(args, all, rivals...); {
	case err == errHelp:
		in.say("Usage: %s [OPTION]... %s", in.program, operands)
		in.say("")
		for _, o := range all {
			in.say("  %-10s%s", o.name+" "+o.value, o.summary)
		}
	case err != nil:
		return false, fmt.Errorf("%w; see %s --help", err, in.program)
	case in.has("-V"):
		in.say("%s", version.AsNcurses)
	default:
		return true, nil
	}
	return false, nil
}

func (in *invocation) keepsExtended() bool { return in.has("-x") || in.has("-a") }

func (in *invocation) listingFormat() listing.Format {
	f := listing.Format{
		Style:         source.Style{HasLongNames: in.has("-L"), SortsByLongName: in.has("-L")},
		IsTermcap:     in.has("-C"),
		HasExtended:   in.keepsExtended(),
		HasObsolete:   in.keepsExtended() || in.has("-L") || in.has("-N"),
		HasAllIDs:     in.has("-r"),
		IsUnshortened: in.has("-T"),
		Memo:          convert.Memo{},
	}
	switch width, _ := strconv.Atoi(in.options["-w"]); {
	case in.has("-1"):
		f.Layout = source.OnePerLine
	case in.has("-0"):
		f.Layout = source.OneLine
	case in.has("-w"):
		f.Layout = source.Layout(max(width, 1))
	}
	return f
}
