// Termcap shows what the library finds for a terminal and why, and converts it for other programs. See termcap(1).
package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	"libtermcap/internal/tool/ask"
)

// The exit statuses. exitNo is for an absent capability, a file with problems, or nothing to uninstall.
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
	terminal string            // the name from -T or from an operand, if one was given
	options  map[string]string // the other options, with any value
	args     []string          // the operands after the command
	getenv   func(string) string
	stdin    io.Reader
	stdout   io.Writer
	stderr   io.Writer
	out      *bufio.Writer // It buffers stdout, and keeps a write error until it is flushed.

	answeringTerminal string // what the terminal has called itself, after --ask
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
	if interrupted, ok := errors.AsType[ask.Interrupted](err); ok {
		dieBy(interrupted.Signal)
	}
	if err.Error() != "" {
		in.note("%v", err)
	}
	if exit, ok := errors.AsType[exitError](err); ok {
		return exit.status
	}
	return exitFailure
}

// dieBy ends the program by a signal that it has held back, so that a shell that runs it in a loop stops too.
// Go would answer SIGQUIT with a stack dump, so that signal ends the program as an error does.
func dieBy(held os.Signal) {
	if number, ok := held.(syscall.Signal); ok && number != syscall.SIGQUIT {
		signal.Reset(number)
		syscall.Kill(os.Getpid(), number)
		time.Sleep(time.Second) // The signal may go to another thread.
	}
}

// say prints a line on standard output, and note prints one on standard error. Both escape whatever is not printable.
func (in *invocation) say(format string, args ...any) {
	in.out.WriteString(printable(fmt.Sprintf(format, args...)))
	in.out.WriteByte('\n')
}

func (in *invocation) note(format string, args ...any) {
	fmt.Fprintln(in.stderr, "termcap:", printable(fmt.Sprintf(format, args...)))
}
