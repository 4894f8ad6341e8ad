//go:build cgo

package main

import (
	"cmp"
	"strings"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/getopt"
	"libtermcap/internal/core/search"
	"libtermcap/internal/core/tput"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/core/tty"
	"libtermcap/internal/core/version"
)

// This file reads each command's options, and loads the terminal.

// The exit statuses are those of ncurses' tput. Its clear and reset give exitNo in place of the
// next three.
const (
	exitNo = iota + 1
	exitUsage
	exitUnknownTerminal
	exitUnknownCapability

	exitSystem = 4 // An errno, or the number of failures under -S, is added to this.
)

// options holds what the command line says.
var options struct {
	name            string
	isNamed         bool // -T
	readsInput      bool // -S
	keepsScrollback bool // -x
	skipsStrings    bool // -I
	showsVersion    bool // -V

	setsKeys, setsSize     bool   // -c, -w; with neither, reset sets both
	erase, interrupt, kill string // -e, -i, -k
}

var (
	searcher search.Searcher
	loaded   entry.Entry
	storage  entry.Storage
	view     translate.View
	terminal tput.Terminal
)

func runAs(name string, args []string) (status int) {
	letters, usage := "ST:Vx", "usage: tput [-x] [-T NAME] {CAPABILITY [PARAMETER]... | -S}"
	switch name {
	case "clear":
		letters, usage = "T:Vx", "usage: clear [-x] [-T NAME]"
	case "reset":
		letters, usage = "ce:Ii:k:QVw", "usage: reset [-cIw] [-e KEY] [-i KEY] [-k KEY] [NAME]"
		supplyUsualKeys(args)
	}
	out.descriptor = 1
	switch operands, isUnderstood := readOptions(letters, args, usage); {
	case !isUnderstood:
		status = exitUsage
	case options.showsVersion:
		out.add(version.AsNcurses, "\n")
	case name == "clear" && len(operands) > 0, name == "reset" && len(operands) > 1:
		status = fail(exitUsage, usage)
	case name == "clear":
		status = runClear()
	case name == "reset":
		return runReset(operands)
	default:
		status = runTput(operands, usage)
	}
	if name == "clear" || name == "reset" {
		return min(status, exitNo)
	}
	return status
}

// supplyUsualKeys gives a value to each of reset's -e, -i and -k that has none.
func supplyUsualKeys(args []string) {
	for i, arg := range args {
		for _, usual := range [...]string{"-e^H", "-i^C", "-k^U"} {
			if arg == usual[:2] && (i+1 == len(args) || strings.HasPrefix(args[i+1], "-")) {
				args[i] = usual
			}
		}
	}
}

func readOptions(letters string, args []string, usage string) (operands []string, isUnderstood bool) {
	parser := getopt.Parser{Letters: letters, Args: args}
	options.name = getenv("TERM")
	for o, exists := parser.Next(); exists; o, exists = parser.Next() {
		switch {
		case o.Err != nil:
			fail(exitUsage, "option -", o.Name, " ", o.Err.Error(), "; ", usage)
			return nil, false
		case o.Letter == 'T':
			options.name, options.isNamed = o.Value, true
		case o.Letter == 'S':
			options.readsInput = true
		case o.Letter == 'x':
			options.keepsScrollback = true
		case o.Letter == 'I':
			options.skipsStrings = true
		case o.Letter == 'V':
			options.showsVersion = true
		case o.Letter == 'c':
			options.setsKeys = true
		case o.Letter == 'w':
			options.setsSize = true
		case o.Letter == 'e':
			options.erase = o.Value
		case o.Letter == 'i':
			options.interrupt = o.Value
		case o.Letter == 'k':
			options.kill = o.Value
		}
	}
	return parser.Operands(), true
}

func runTput(operands []string, usage string) int {
	_, line := tty.FindOnAnyStream()
	switch status := load(line); {
	case status != 0:
		return status
	case options.readsInput:
		return answerInput()
	case len(operands) == 0:
		return fail(exitUsage, usage)
	}
	for len(operands) > 0 {
		status, used := answer(operands)
		if status != 0 {
			return status
		}
		operands = operands[used:]
	}
	return 0
}

func runClear() int {
	_, line := tty.FindOnAnyStream()
	if status := load(line); status != 0 {
		return status
	}
	if clearScreen() != 0 {
		return fail(exitNo, "terminal \"", options.name, "\" cannot clear its screen")
	}
	return 0
}

// runReset restores the modes first, since those help even if the terminal is unknown.
func runReset(operands []string) int {
	if len(operands) > 0 {
		options.name = operands[0]
	}
	var d device
	if status := d.open(); status != 0 {
		return status
	}
	d.makeSane()
	if options.setsKeys || !options.setsSize {
		d.modes.SetKeys(options.erase, options.interrupt, options.kill)
	}
	d.modes.Set(d.descriptor)
	if load(tty.At(d.descriptor)) != 0 {
		return exitNo
	}
	out.descriptor = 2
	status := d.initialise(true)
	if d.hasSent {
		d.settle()
	}
	return status
}

func load(line tty.Line) (status int) {
	loaded.Storage, loaded.SkipsView = &storage, true
	searcher.OnLink = func(link search.Link) bool { return view.Inherit(link) }
	found, err := searcher.LoadOrFallBack(&loaded, options.name, options.name != "")
	if err == search.ErrNoName {
		return fail(exitUsage, "TERM is not set; set it, or name a terminal")
	}
	if err == nil {
		view.Fill(&loaded, found)
		terminal = tput.New(&view, &searcher.Env, line, options.isNamed)
	}
	if err != nil || has("gn") && !entry.CanClearAndMove(hasID) {
		return fail(exitUnknownTerminal, "unknown terminal \"", options.name, "\"", advice())
	}
	out.connect(line, cmp.Or(text("pad"), "\x00")[0], has("npc"))
	return 0
}

// advice is empty where the command termcap could not be run, as in most images.
func advice() string {
	for rest := getenv("PATH"); rest != ""; {
		var directory string
		directory, rest, _ = strings.Cut(rest, ":")
		filePath.Set(directory, "/termcap")
		if filePath.Exists() {
			return "; termcap why tells more"
		}
	}
	return ""
}

func hasID(id string) bool {
	a, _ := terminal.FindNameOrID(id)
	return a.IsPresent
}

// text returns a string, which is empty if the terminal lacks it.
func text(name string) string { return terminal.Find(name).Text }

func has(name string) bool { return terminal.Find(name).IsPresent }
