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

// notAnOption is put before a negative number, which the parser would take for an option. No
// argument can have this byte of its own.
const notAnOption = "\x00"

func (in *invocation) dispatch(args []string) error {
	options := []option{{name: "-T", value: "NAME"}, {name: "-V"}, {name: "--version"}}
	for _, c := range commands() {
		options = append(options, c.options...)
	}
	args = slices.Clone(args)
	for i, arg := range args {
		if len(arg) > 1 && arg[0] == '-' && '0' <= arg[1] && arg[1] <= '9' {
			args[i] = notAnOption + arg
		}
	}
	switch err := in.parse(args, options); {
	case err == errHelp:
		return help(in)
	case err != nil:
		return usageError("%v", err)
	case in.has("-V") || in.has("--version"):
		in.say("termcap (libtermcap) %s", version.Number)
		return nil
	case len(in.args) == 0:
		return usageError("no command given")
	}
	for i, arg := range in.args {
		in.args[i] = strings.TrimPrefix(arg, notAnOption)
	}
	for name, value := range in.options {
		if value == "" {
			return usageError("%s needs a value", name)
		}
		in.options[name] = strings.TrimPrefix(value, notAnOption)
	}
	in.terminal = in.options["-T"]
	delete(in.options, "-T")
	return in.runCommand(in.args[0], in.args[1:])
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
		if goesWith := commandsWith(option); !slices.Contains(goesWith, name) {
			return usageError("%s goes with %s", option, strings.Join(goesWith, " or "))
		}
	}
	return c.run(in)
}
