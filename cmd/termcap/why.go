package main

import (
	"cmp"
	"errors"
	"io/fs"
	"strings"

	"libtermcap/pkg/termcap"
)

func why(in *invocation) error {
	search := in.search()
	if in.name() == "" {
		_, err := in.load(search)
		return err
	}
	in.say("Looking for %s:", in.name())
	var passedOver []termcap.Origin
	var denied []string
	anyDamaged := false
	search.Trace = func(origin termcap.Origin, err error) {
		outcome := "found"
		if err != nil {
			outcome, passedOver = err.Error(), append(passedOver, origin)
		}
		if errors.Is(err, fs.ErrPermission) {
			denied = append(denied, origin.Place)
		} else if errors.Is(err, termcap.ErrDamaged) {
			anyDamaged = true
		}
		in.say("  %-9s %s: %s", origin.Source, origin, outcome)
	}
	entry, err := search.Load(in.terminal)
	in.say("")
	if err != nil {
		in.warnOfRelativeTermcap()
		advise(in, anyDamaged, denied)
		return exitError{exitUnknownTerminal, err.Error()}
	}
	in.say("Programs get: %s", cmp.Or(entry.Description(), entry.Names()[0]))
	in.warnOfCursor(entry)
	in.warnOfRelativeTermcap()
	in.warnOfHiddenEntries(entry, passedOver)
	in.warnOfSize()
	in.compareWithNcurses(entry)
	return nil
}

func advise(in *invocation, anyDamaged bool, denied []string) {
	name := in.name()
	similar := closeNames(name, in.searchWithout())
	bare := trimInvisible(name)
	if bare != name {
		in.say("The name %q has a stray blank or control character.", name)
	}
	if len(similar) > 0 {
		if bare != similar[0] && strings.EqualFold(bare, similar[0]) {
			in.say("The name has the wrong case: it is %s.", similar[0])
		}
		in.say("Close names: %s", strings.Join(similar, ", "))
		in.say("")
	}
	in.say("To fix it, do one of these:")
	if anyDamaged {
		in.say("  - mend or remove the damaged file above (for termcap text, see: termcap check FILE)")
	}
	for _, path := range denied {
		in.say("  - get permission to read the file, and the folders above it: namei -l %s", shellWord(path))
	}
	if in.getenv("TERMCAP_SOURCES") != "" {
		in.say("  - search every source: unset TERMCAP_SOURCES")
	}
	in.say("  - use a name that is known here: export TERM=%s", shellWord(append(similar, "xterm-256color")[0]))
	in.say("  - install more entries (on Debian, the package ncurses-term)")
	in.say(`  - run "termcap export" on a host that knows the terminal, and put its output in $TERMCAP here`)
}
