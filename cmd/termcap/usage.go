package main

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

const usage = `Usage: termcap [-T NAME] COMMAND

Shows what programs that use libtermcap find for a terminal and why, and makes
the terminal known to other programs.

Commands:
  get ID [N...]   print a number, test a flag, or write a string with its
                  parameters filled in (for cm: the row, then the column)
    --terminfo      take terminfo's name for it, and answer as tput does
  show [NAME]     print the entry and where it is from
    --json          as JSON
    --ask           as the terminal describes itself
  why [NAME]      print each place searched, and what to do about any problem
  list            print the terminals available
  check FILE...   print the problems in termcap files; - is standard input
    --errors-only   leave out warnings
  export [NAME]   print the entry as termcap text, for $TERMCAP on another host
    --classic       in termcap's own notation, for other readers
    --fit           with --classic: in 1,023 bytes, for the oldest readers
    --compiled      as compiled terminfo, for $TERMINFO
    --ask           as the terminal describes itself
  install [NAME]  write the entry under ~/.terminfo, for ncurses' programs
    --ask           as the terminal describes itself
    --to DIR        under another directory, such as /etc/terminfo for all users
    --force         replace a different file, or hide a working entry
  uninstall [NAME]  remove what install wrote
    --to DIR        from another directory
    --force         even if the file is not known to be from install
  help            print this help

Options:
  -T NAME         the terminal (default: $TERM)
  --help          print this help
  --version       print the version

Exit status: 0 success; 1 the capability is absent, or the file has problems;
2 bad usage; 3 unknown terminal; 4 any other error.
`

func usageError(format string, args ...any) error {
	return exitError{exitUsage, fmt.Sprintf(format, args...) + "; see termcap --help"}
}

const checkSynopsis = "check FILE... [--errors-only]"

var commands = map[string]struct {
	run              func(*invocation) error
	minArgs, maxArgs int
	takesName        bool // Its operand is a terminal's name.
	synopsis         string
}{
	"get":       {get, 1, 10, false, "get [--terminfo] ID [N...], with up to 9 parameters"},
	"show":      {show, 0, 1, true, "show [--json] [--ask] [NAME]"},
	"why":       {why, 0, 1, true, "why [NAME]"},
	"list":      {list, 0, 0, false, "list"},
	"check":     {check, 0, math.MaxInt, false, checkSynopsis},
	"export":    {export, 0, 1, true, "export [--classic [--fit] | --compiled] [--ask] [NAME]"},
	"install":   {installEntry, 0, 1, true, "install [--ask] [--to DIR] [--force] [NAME]"},
	"uninstall": {uninstallEntry, 0, 1, true, "uninstall [--to DIR] [--force] [NAME]"},
	"help":      {help, 0, 1, false, "help"},
}

// commandsOf gives the commands that each option goes with.
var commandsOf = map[string][]string{
	"--terminfo":    {"get"},
	"--json":        {"show"},
	"--errors-only": {"check"},
	"--classic":     {"export"},
	"--compiled":    {"export"},
	"--fit":         {"export"},
	"--ask":         {"show", "export", "install"},
	"--to":          {"install", "uninstall"},
	"--force":       {"install", "uninstall"},
}

func help(in *invocation) error {
	_, err := in.out.WriteString(usage)
	return err
}

func (in *invocation) has(option string) bool {
	_, given := in.options[option]
	return given
}

// dispatch takes options from anywhere before "--". Package flag would stop at the command, and refuse -Tvt100.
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
			in.say("termcap (libtermcap) %s", version)
			return nil
		case arg == "-T":
			args = args[1:]
			if len(args) == 0 || args[0] == "" {
				return usageError("-T needs a terminal name")
			}
			in.terminal = args[0]
		case strings.HasPrefix(arg, "-T"):
			in.terminal = arg[len("-T"):]
		case arg == "--to" && len(args) > 1:
			args = args[1:]
			in.options[arg] = args[0]
		case strings.HasPrefix(arg, "--to="):
			in.options["--to"] = arg[len("--to="):]
		case commandsOf[arg] != nil:
			in.options[arg] = ""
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

func (in *invocation) runCommand(name string, args []string) error {
	command, known := commands[name]
	in.args = args
	switch {
	case !known:
		return usageError("unknown command %q", name)
	case len(args) < command.minArgs || len(args) > command.maxArgs:
		return usageError("usage: termcap %s", command.synopsis)
	case command.takesName && len(args) > 0:
		if args[0] == "" || in.terminal != "" && in.terminal != args[0] {
			return usageError("name one terminal")
		}
		in.terminal = args[0]
	}
	for option := range in.options {
		if !slices.Contains(commandsOf[option], name) {
			return usageError("%s goes with %s", option, strings.Join(commandsOf[option], " or "))
		}
	}
	return command.run(in)
}
