package main

import (
	"fmt"
	"slices"
	"strings"

	"libtermcap/internal/core/version"
)

const usageHead = `Usage: termcap [-T NAME] COMMAND

Shows what programs that use libtermcap find for a terminal and why, and makes
the terminal known to other programs.

Commands:
`

const usageTail = `  tic, infocmp      as ncurses' commands; each has its own --help

Options:
  -T NAME           the terminal (default: $TERM)
  --help            print this help
  --version         print the version

Exit status: 0 success; 1 the capability is absent, or the file has problems;
2 bad usage; 3 unknown terminal; 4 any other error.
`

func usage() string {
	const indent = 20
	text := usageHead
	row := func(left, summary string) {
		text += fmt.Sprintf("%-*s%s\n", indent, left,
			strings.ReplaceAll(summary, "\n", "\n"+strings.Repeat(" ", indent)))
	}
	for _, c := range commands() {
		row("  "+c.name+" "+c.operands, c.summary)
		for _, o := range c.options {
			row("    "+o.name+" "+o.value, o.summary)
		}
	}
	return text + usageTail
}

func usageError(format string, args ...any) error {
	return exitError{exitUsage, fmt.Sprintf(format, args...) + "; see termcap --help"}
}

func help(in *invocation) error {
	_, err := in.out.WriteString(usage())
	return err
}

func (in *invocation) has(option string) bool {
	_, given := in.options[option]
	return given
}

// dispatch takes options from anywhere before "--". Package flag would stop at the command, and
// refuse -Tvt100.
func (in *invocation) dispatch(args []string) error {
	var words []string
	in.options = map[string]string{}
	for ; len(args) > 0; args = args[1:] {
		switch arg := args[0]; {
		case arg == "--":
			words = append(words, args[1:]...)
			args = args[:1]
		case arg == "--help" || arg == "-h":
			return help(in)
		case arg == "--version" || arg == "-V":
			in.sayVersion()
			return nil
		case arg == "-T":
			args = args[1:]
			if len(args) == 0 || args[0] == "" {
				return usageError("-T needs a terminal name")
			}
			in.terminal = args[0]
		case strings.HasPrefix(arg, "-T"):
			in.terminal = arg[len("-T"):]
		case strings.HasPrefix(arg, "--"):
			used, err := in.takeOption(arg, args[1:])
			if err != nil {
				return err
			}
			args = args[used:]
		case len(arg) > 1 && arg[0] == '-' && (arg[1] < '0' || arg[1] > '9'):
			return usageError("unknown option %s", arg)
		default:
			words = append(words, arg)
		}
	}
	if len(words) == 0 {
		return usageError("no command given")
	}
	return in.runCommand(words[0], words[1:])
}

// takeOption records a long option, and returns how many of the following arguments were its own.
func (in *invocation) takeOption(arg string, following []string) (used int, err error) {
	name, value, hasValue := strings.Cut(arg, "=")
	o, goesWith := optionNamed(name)
	if goesWith == nil || hasValue && o.value == "" {
		return 0, usageError("unknown option %s", arg)
	}
	if o.value != "" && !hasValue && len(following) > 0 {
		value, used = following[0], 1
	}
	if o.value != "" && value == "" {
		return 0, usageError("%s needs a %s", name,
			map[string]string{"DIR": "directory", "FILE": "file"}[o.value])
	}
	in.options[name] = value
	return used, nil
}

func (in *invocation) runCommand(name string, args []string) error {
	c, exists := commandNamed(name)
	in.args = args
	switch {
	case !exists:
		return usageError("unknown command %q", name)
	case len(args) < c.minArgs || len(args) > c.maxArgs:
		return c.misuse()
	case c.operands == nameOperand && len(args) > 0:
		if args[0] == "" || in.terminal != "" && in.terminal != args[0] {
			return usageError("name one terminal")
		}
		in.terminal = args[0]
	}
	for option := range in.options {
		if _, goesWith := optionNamed(option); !slices.Contains(goesWith, name) {
			return usageError("%s goes with %s", option, strings.Join(goesWith, " or "))
		}
	}
	return c.run(in)
}

// sayVersion never starts with "ncurses", by which programs know that library's own commands.
func (in *invocation) sayVersion() { in.say("%s (libtermcap) %s", in.program, version.Number) }
