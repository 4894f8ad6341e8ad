// Termcap shows what the library finds for a terminal and why, and converts it for other programs.
// See termcap(1).
package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"libtermcap/internal/core/tty"
	"libtermcap/internal/tool/interrupt"
	"libtermcap/internal/tool/quote"
)

// The exit statuses. exitNo is for an absent capability, a file with problems, or nothing to
// uninstall.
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
	program  string            // the name that starts each message
	terminal string            // the name from -T or from an operand, if one was given
	options  map[string]string // the other options, with any value
	args     []string          // the operands after the command
	getenv   func(string) string
	stdin    io.Reader
	stdout   io.Writer
	stderr   io.Writer
	out      *bufio.Writer // It buffers stdout, and keeps a write error until it is flushed.
}

func main() {
	args := os.Args[1:]
	if name := filepath.Base(os.Args[0]); ncursesCommands[name] != nil {
		args = append([]string{name}, args...)
	}
	os.Exit(run(args, os.Getenv, os.Stdin, os.Stdout, os.Stderr))
}

func run(
	args []string, getenv func(string) string, stdin io.Reader, stdout, stderr io.Writer,
) (status int) {
	in := &invocation{getenv: getenv, stdin: stdin, stdout: stdout, stderr: stderr,
		out: bufio.NewWriter(stdout)}
	dispatch, failure := (*invocation).dispatch, exitFailure
	in.program = "termcap"
	if len(args) > 0 && ncursesCommands[args[0]] != nil {
		in.program, args = args[0], args[1:]
		dispatch, failure = ncursesCommands[in.program], exitAsNcurses
	}
	err := dispatch(in, args)
	if flushErr := in.out.Flush(); flushErr != nil {
		err = flushErr
	}
	if err == nil {
		return 0
	}
	if interrupted, ok := errors.AsType[interrupt.Error](err); ok {
		interrupted.Die()
	}
	if err.Error() != "" {
		in.note("%v", err)
	}
	if exit, ok := errors.AsType[exitError](err); ok {
		return exit.status
	}
	return failure
}

// say prints a line on standard output, and note prints one on standard error. Both escape whatever
// is not printable.
func (in *invocation) say(format string, args ...any) {
	in.out.WriteString(quote.Printable(fmt.Sprintf(format, args...)))
	in.out.WriteByte('\n')
}

func (in *invocation) note(format string, args ...any) {
	fmt.Fprintln(in.stderr, in.program+":", quote.Printable(fmt.Sprintf(format, args...)))
}

// noteList prints a note about some names, if there are any.
func (in *invocation) noteList(what string, names []string) {
	if len(names) > 0 {
		in.note("%s: %s", what, strings.Join(names, " "))
	}
}

// window describes the user's terminal, on whichever standard stream it is.
func (in *invocation) window() tty.Line {
	return cmp.Or(terminalOf(in.stderr), terminalOf(in.stdout), terminalOf(in.stdin))
}
