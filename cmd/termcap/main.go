// Termcap shows what the library finds for a terminal and why, and converts it for other programs. See termcap(1).
package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"libtermcap/pkg/termcap"
)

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

// invocation is one run of the program.
type invocation struct {
	terminal string            // from -T, or an operand
	options  map[string]string // the others, with any value
	args     []string          // after the command
	getenv   func(string) string
	stdin    io.Reader
	stdout   io.Writer
	stderr   io.Writer
	out      *bufio.Writer // holds a write error until it is flushed
}

func main() { os.Exit(run(os.Args[1:], os.Getenv, os.Stdin, os.Stdout, os.Stderr)) }

func run(args []string, getenv func(string) string, stdin io.Reader, stdout, stderr io.Writer) (status int) {
	in := &invocation{getenv: getenv, stdin: stdin, stdout: stdout, stderr: stderr, out: bufio.NewWriter(stdout)}
	err := in.dispatch(args)
	if flushErr := in.out.Flush(); flushErr != nil {
		err = flushErr
	}
	if err == nil {
		return 0
	}
	if err.Error() != "" {
		in.note("%v", err)
	}
	if exit, ok := errors.AsType[exitError](err); ok {
		return exit.status
	}
	return exitFailure
}

// say prints a line on standard output, and note one on standard error. Both escape whatever is not printable.
func (in *invocation) say(format string, args ...any) {
	in.out.WriteString(printable(fmt.Sprintf(format, args...)))
	in.out.WriteByte('\n')
}

func (in *invocation) note(format string, args ...any) {
	fmt.Fprintln(in.stderr, "termcap:", printable(fmt.Sprintf(format, args...)))
}

// search is how the terminal is found. The window's size belongs to $TERM, not to a terminal that is named.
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

// with returns a search in which a variable has another value.
func with(search termcap.Search, variable, value string) termcap.Search {
	getenv := search.Getenv
	search.Getenv = func(name string) string {
		if name == variable {
			return value
		}
		return getenv(name)
	}
	return search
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
