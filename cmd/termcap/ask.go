package main

import (
	"errors"
	"fmt"
	"strings"

	"libtermcap/internal/tool/ask"
	"libtermcap/internal/tool/install"
	"libtermcap/pkg/termcap"
	"libtermcap/pkg/tinfo"
)

// askedOrigin is the origin that the tool shows for an entry from --ask.
var askedOrigin = termcap.Origin{Source: "terminal", Place: "its own answers"}

func (in *invocation) originOf(entry *termcap.Entry) termcap.Origin {
	if in.has("--ask") {
		return askedOrigin
	}
	return entry.Origin()
}

// askTerminal builds an entry from the terminal's answers, and says where any other value came from.
func (in *invocation) askTerminal() (*termcap.Entry, error) {
	name := in.name()
	if !install.IsFitName(name) {
		return nil, fmt.Errorf("terminal %.64q: the name cannot be that of an entry", name)
	}
	description, err := ask.Describe(name)
	if errors.Is(err, ask.ErrTooLittle) {
		err = fmt.Errorf("%w (not every terminal can, and tmux and screen do not pass the questions on)", err)
	}
	if err != nil {
		return nil, err
	}
	in.answeringTerminal = description.OwnName
	for _, group := range description.Supplied {
		in.note("not answered, but %s: %s", group.Source, strings.Join(group.Names, " "))
	}

	compiled, err := tinfo.Encode(name+"|"+install.AskedDescription, description.Capabilities)
	if err != nil {
		return nil, fmt.Errorf("the terminal's answers: %w", err)
	}
	return termcap.Parse(compiled, name)
}
