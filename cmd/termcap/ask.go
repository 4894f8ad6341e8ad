package main

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/tool/ask"
)

// askTerminal builds an entry from the terminal's answers, and says where any other value came
// from. With no other name, the entry takes the terminal's own.
func (in *invocation) askTerminal() (*database.Entry, *ask.Description, error) {
	name := in.name()
	if name != "" && !terminfo.IsFileName(name) {
		const message = "terminal %.64q: the name cannot be that of an entry; give another with -T NAME"
		return nil, nil, fmt.Errorf(message, name)
	}
	description, err := ask.Describe(name)
	if err != nil {
		return nil, nil, withNextStep(err)
	}
	if description.OwnName != "" {
		in.note("the terminal calls itself %s", description.OwnName)
	}
	for _, group := range description.Supplied {
		in.note("not answered, but %s: %s", group.Source, strings.Join(group.Names, " "))
	}

	name = cmp.Or(name, description.UsualName())
	if name == "" {
		return nil, nil, exitError{exitUnknownTerminal,
			"TERM is not set, and the terminal gives no name; choose one with -T NAME"}
	}
	entry, err := description.Load(name)
	return entry, description, err
}

// withNextStep adds to a failure of --ask what to try next.
func withNextStep(err error) error {
	const copyIt = "on a host that knows the terminal, run: " + copyToHost
	switch {
	case errors.Is(err, ask.ErrBackground):
		return fmt.Errorf("%w; run it in the foreground, as with timeout --foreground", err)
	case errors.Is(err, ask.ErrNoTerminal):
		return fmt.Errorf("%w; run it in the terminal itself, as with ssh -t", err)
	case errors.Is(err, ask.ErrTooLittle):
		return fmt.Errorf("%w; try outside tmux and screen, or %s", err, copyIt)
	}
	return fmt.Errorf("%w; instead, %s", err, copyIt)
}
