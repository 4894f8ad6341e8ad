// Termcap-standin runs a build so that it gets libtermcap wherever it asks for ncurses. See
// termcap-standin(1).
//
// The compilers of that build run the same program, under a linker's name, to edit each link.
package main

import (
	"flag"
	"fmt"
	"io"
	"os"

	"libtermcap/internal/tool/quote"
	"libtermcap/internal/tool/standin"
)

const usage = `Usage: termcap-standin [--static] [--terminfo] COMMAND [ARG...]
       termcap-standin --which FILE...

Runs COMMAND so that every compile and link under it gets libtermcap where it
asks for ncurses, as in: termcap-standin ./configure && termcap-standin make
Then it names any program that the command made and that missed the library.

  --static    link programs statically, so that they need no file to run
  --terminfo  give them libtermcap-tinfo, which has the terminfo calls too
  --which     say which terminal library each built program or library uses

Part of libtermcap.
`

const (
	exitNotOurs  = 1
	exitUsage    = 2
	exitNoLinker = 127
)

func main() {
	if standin.IsLinkerName(os.Args[0]) {
		warn("%v", standin.Link(os.Args[0], os.Args[1:]))
		os.Exit(exitNoLinker)
	}
	os.Exit(run(os.Args[1:]))
}

func run(args []string) (status int) {
	var mode standin.Mode
	options := flag.NewFlagSet("", flag.ContinueOnError)
	options.SetOutput(io.Discard)
	options.BoolVar(&mode.IsStatic, "static", false, "")
	options.BoolVar(&mode.HasTerminfo, "terminfo", false, "")
	isWhich := options.Bool("which", false, "")
	switch err := options.Parse(args); {
	case err == flag.ErrHelp:
		fmt.Print(usage)
		return 0
	case err != nil:
		warn("%v; see termcap-standin --help", err)
	case *isWhich:
		return which(options.Args())
	case options.NArg() == 0:
		warn("no command given; see termcap-standin --help")
	default:
		return build(mode, options.Args())
	}
	return exitUsage
}

func build(mode standin.Mode, command []string) (status int) {
	s, err := standin.Find(mode)
	if err != nil {
		warn("%v", err)
		return exitUsage
	}
	start := standin.Now()
	outcome, err := standin.Run(command, s.Environ(os.Environ()))
	if err != nil {
		warn("%v", err)
		return exitUsage
	}
	if outcome.Signaled() {
		standin.DieBy(outcome.Signal())
		return 128 + int(outcome.Signal())
	}
	for _, miss := range standin.Check(".", start, mode) {
		warn("%s", describeMiss(miss))
	}
	return outcome.ExitStatus()
}

func warn(format string, args ...any) {
	fmt.Fprintln(os.Stderr, "termcap-standin:", quote.Printable(fmt.Sprintf(format, args...)))
}
