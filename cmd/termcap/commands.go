package main

import (
	"math"
	"slices"
	"strings"
)

// This file is the one list of commands and options. The parser and the help are derived from it,
// and a test holds the manual and the completions to it.

type command struct {
	name, operands   string
	summary          string
	options          []option
	minArgs, maxArgs int
	run              func(*invocation) error
}

// nameOperand is the operands of a command that takes a terminal's name.
const nameOperand = "[NAME]"

var askOption = option{"--ask", "", "as the terminal describes itself"}

func commands() []command {
	return []command{
		{"why", nameOperand, "say where the entry is sought, and how to fix any problem", []option{
			{"--ask", "", "also ask the terminal whether it is that kind"},
		}, 0, 1, why},
		{"install", nameOperand, "write the entry under ~/.terminfo, for ncurses' programs", []option{
			{"--all", "", "each built-in terminal that ncurses does not know"},
			askOption,
			{"--from", "FILE", "from a termcap or terminfo file; - is standard input"},
			{"--to", "DIR", "under another directory, such as /etc/terminfo for all users"},
			{"--legacy", "", "in the format that ncurses read before 6.1"},
			{"--force", "", "replace a different file, or hide a working entry"},
		}, 0, 1, installEntry},
		{"uninstall", nameOperand, "remove what install wrote", []option{
			{"--to", "DIR", "from another directory"},
			{"--force", "", "even if the file is not known to be from install"},
		}, 0, 1, uninstallEntry},
		{"export", nameOperand, "print the entry as termcap text that any reader takes,\n" +
			"for $TERMCAP on another host",
			[]option{
				{"--compiled", "", "whole, as compiled terminfo, for install --from or $TERMINFO"},
				{"--terminfo", "", "as terminfo source, for tic -x and version control"},
				{"--legacy", "", "with either of those: as install --legacy would write it"},
				{"--classic", "", "as that text, without the limit of 1,023 bytes"},
				{"--fit", "", "keep to that limit, even with --classic"},
				askOption,
			}, 0, 1, export},
		{"show", nameOperand, "print the entry and where it is from", []option{
			{"--json", "", "as JSON"},
			askOption,
		}, 0, 1, show},
		{"get", "ID [N...]", "print a number, test a flag, or write a string with up to 9\n" +
			"parameters filled in (for cm: the row, then the column)", []option{
			{"--terminfo", "", "take terminfo's name for it, and answer as tput does"},
		}, 1, 10, get},
		{"list", "", "print the terminals available", nil, 0, 0, list},
		{"check", "FILE...", "print the problems in termcap text or terminfo source;\n" +
			"- is standard input", []option{
			{"--errors-only", "", "leave out warnings and notes"},
			{"--classic", "", "also warn of what old readers would misread"},
		}, 0, math.MaxInt, check},
		{"help", "", "print this help", nil, 0, 1, help},
	}
}

func commandNamed(name string) (c command, exists bool) {
	all := commands()
	if i := slices.IndexFunc(all, func(c command) bool { return c.name == name }); i >= 0 {
		return all[i], true
	}
	return command{}, false
}

// commandsWith returns the names of the commands that an option goes with.
func commandsWith(name string) (names []string) {
	for _, c := range commands() {
		if slices.ContainsFunc(c.options, func(o option) bool { return o.name == name }) {
			names = append(names, c.name)
		}
	}
	return names
}

// misuse returns the error for a command with the wrong operands.
func (c command) misuse() error {
	synopsis := strings.TrimSpace(c.name + " " + c.operands)
	for _, o := range c.options {
		synopsis += " [" + strings.TrimSpace(o.name+" "+o.value) + "]"
	}
	return usageError("usage: termcap %s", synopsis)
}
