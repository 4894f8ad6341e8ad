// Termcap shows what the library finds for a terminal, and why. See termcap(1).
package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"libtermcap/pkg/termcap"
)

const usage = `Usage: termcap [-T NAME] COMMAND

Shows what programs that use libtermcap find for a terminal, and why.

Commands:
  get ID [N...]  print a number, test a flag, or write a string with its
                 parameters filled in (for cm: the row, then the column)
  show [--json]  print the entry and where it is from
  why            print each place searched, and what to do if none had it
  list           print the terminals available
  check FILE     print the problems in a termcap file
  export         print the entry as termcap text, for $TERMCAP on another host

Options:
  -T NAME        the terminal (default: $TERM)
  --help         print this help
  --version      print the version

Exit status: 0 success; 1 the capability is absent, or the file has problems;
2 bad usage; 3 unknown terminal; 4 any other error.
`

const (
	exitNo = iota + 1
	exitUsage
	exitUnknownTerminal
	exitFailure
)

// exitError ends the program with a status, and with a message unless that is empty.
type exitError struct {
	status  int
	message string
}

func (e exitError) Error() string { return e.message }

func usageError(format string, args ...any) error {
	return exitError{exitUsage, fmt.Sprintf(format, args...) + "; see termcap --help"}
}

// invocation is one run of the program.
type invocation struct {
	terminal string // from -T
	json     bool
	args     []string // after the command
	getenv   func(string) string
	stdout   io.Writer
	out      *bufio.Writer // holds a write error until it is flushed
}

var commands = map[string]struct {
	run              func(*invocation) error
	minArgs, maxArgs int
	synopsis         string
}{
	"get":    {get, 1, 10, "get ID [N...], with up to 9 parameters"},
	"show":   {show, 0, 0, "[-T NAME] show [--json]"},
	"why":    {why, 0, 0, "[-T NAME] why"},
	"list":   {list, 0, 0, "list"},
	"check":  {check, 1, 1, "check FILE"},
	"export": {export, 0, 0, "[-T NAME] export"},
}

func main() { os.Exit(run(os.Args[1:], os.Getenv, os.Stdout, os.Stderr)) }

func run(args []string, getenv func(string) string, stdout, stderr io.Writer) (status int) {
	in := &invocation{getenv: getenv, stdout: stdout, out: bufio.NewWriter(stdout)}
	err := in.dispatch(args)
	if flushErr := in.out.Flush(); flushErr != nil {
		err = flushErr
	}
	if err == nil {
		return 0
	}
	if err.Error() != "" {
		fmt.Fprintln(stderr, "termcap:", printable(err.Error()))
	}
	if exit, ok := errors.AsType[exitError](err); ok {
		return exit.status
	}
	return exitFailure
}

// dispatch takes options from anywhere before "--". Package flag would stop at the command, and refuse -Tvt100.
func (in *invocation) dispatch(args []string) error {
	var words []string
	for ; len(args) > 0; args = args[1:] {
		switch arg := args[0]; {
		case arg == "--":
			words, args = append(words, args[1:]...), args[:1]
		case arg == "--help" || arg == "-h":
			in.out.WriteString(usage)
			return nil
		case arg == "--version" || arg == "-V":
			fmt.Fprintln(in.out, "termcap (libtermcap)", version)
			return nil
		case arg == "--json":
			in.json = true
		case arg == "-T":
			if args = args[1:]; len(args) == 0 || args[0] == "" {
				return usageError("-T needs a terminal name")
			}
			in.terminal = args[0]
		case strings.HasPrefix(arg, "-T"):
			in.terminal = arg[len("-T"):]
		case len(arg) > 1 && arg[0] == '-' && (arg[1] < '0' || arg[1] > '9'):
			return usageError("unknown option %s", arg)
		default:
			words = append(words, arg)
		}
	}
	if len(words) == 0 {
		return usageError("no command given")
	}
	command, known := commands[words[0]]
	switch in.args = words[1:]; {
	case !known:
		return usageError("unknown command %q", words[0])
	case len(in.args) < command.minArgs || len(in.args) > command.maxArgs:
		return usageError("usage: termcap %s", command.synopsis)
	case in.json && words[0] != "show":
		return usageError("--json goes with show")
	}
	return command.run(in)
}

// search is how the terminal is found. The window's size belongs to $TERM, not to a terminal named with -T.
func (in *invocation) search() termcap.Search {
	return termcap.Search{Getenv: in.getenv, IgnoreWindow: in.terminal != ""}
}

// searchWithout is search with some variables unset, and no window.
func (in *invocation) searchWithout(hidden ...string) termcap.Search {
	return termcap.Search{IgnoreWindow: true, Getenv: func(name string) string {
		if slices.Contains(hidden, name) {
			return ""
		}
		return in.getenv(name)
	}}
}

func (in *invocation) name() string { return cmp.Or(in.terminal, in.getenv("TERM")) }

func (in *invocation) load(search termcap.Search) (*termcap.Entry, error) {
	entry, err := search.Load(in.terminal)
	switch {
	case err == nil:
		return entry, nil
	case in.name() == "":
		return nil, exitError{exitUnknownTerminal, err.Error() + "; set it, or use -T NAME"}
	}
	return nil, exitError{exitUnknownTerminal, err.Error() + "; termcap why tells more"}
}
