package main

import (
	"cmp"
	"errors"
	"io/fs"
	"strings"

	"libtermcap/internal/core/search"
	"libtermcap/internal/tool/install"
	"libtermcap/pkg/termcap"
)

// trail is what a search has passed over.
type trail struct {
	passedOver    []termcap.Origin
	denied        []string // files that the user may not read
	anyDamaged    bool
	unknownSource string // a word in $TERMCAP_SOURCES that names no source
}

func (t *trail) add(origin termcap.Origin, err error) {
	t.passedOver = append(t.passedOver, origin)
	switch {
	case errors.Is(err, search.ErrUnknownSource):
		t.unknownSource = origin.Place
	case errors.Is(err, fs.ErrPermission):
		t.denied = append(t.denied, origin.Place)
	case errors.Is(err, termcap.ErrDamaged) && !errors.Is(err, search.ErrTerminfoSource):
		t.anyDamaged = true
	}
}

func why(in *invocation) error {
	search := in.search()
	if in.name() == "" {
		_, err := in.load(search)
		return err
	}
	in.say("Looking for %s:", in.name())
	var t trail
	search.Trace = func(origin termcap.Origin, err error) {
		outcome := "found"
		if err != nil {
			outcome = err.Error()
			t.add(origin, err)
		}
		in.say("  %-9s %s: %s", origin.Source, origin, outcome)
	}
	entry, err := search.Load(in.terminal)
	in.say("")
	if err != nil {
		in.warnOfVariables(&t)
		in.advise(&t)
		return exitError{exitUnknownTerminal, err.Error()}
	}

	in.say("Programs get: %s", cmp.Or(entry.Description(), entry.Names()[0]))
	in.warnOfCursor(entry)
	in.warnOfVariables(&t)
	in.warnOfHiddenEntries(entry, t.passedOver)
	in.warnOfSize()
	in.warnOfSubstitute(entry)
	isFaulty := in.warnOfFaults(entry)
	in.compareWithNcurses(entry, isFaulty)
	return nil
}

// advise says what to do about a name that was not found.
func (in *invocation) advise(t *trail) {
	name := in.name()
	similar := closeNames(name, in.portableSearch())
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
	if t.anyDamaged {
		in.say("  - fix or remove the damaged file above (for termcap text, see: termcap check FILE)")
	}
	for _, path := range t.denied {
		in.say("  - get permission to read the file, and the directories above it: namei -l %s", shellWord(path))
	}
	if in.getenv("TERMCAP_SOURCES") != "" {
		in.say("  - search every source: unset TERMCAP_SOURCES")
	}
	if install.IsFitName(name) && bare == name {
		in.say("  - let the terminal describe itself, as foot and kitty can: %s", in.command("install --ask"))
	}
	in.say("  - use a name that is known here: export TERM=%s", shellWord(append(similar, "xterm-256color")[0]))
	in.say("  - install more entries (on Debian, the package ncurses-term)")
	in.say(`  - run "termcap export --compiled" on a host that knows the terminal, and put its output in $TERMINFO here`)
}
