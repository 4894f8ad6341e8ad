package main

import (
	"cmp"

	"libtermcap/internal/core/search"
	"libtermcap/internal/core/tty"
	"libtermcap/internal/database"
	"libtermcap/internal/tool/diagnose"
	"libtermcap/internal/tool/quote"
)

func (in *invocation) name() string { return cmp.Or(in.terminal, in.getenv("TERM")) }

// search is how the terminal is found. The window's size belongs to $TERM, not to a terminal that
// is named.
func (in *invocation) search() database.Search {
	s := database.Search{Env: search.ReadEnvironment(in.getenv)}
	if in.terminal == "" {
		s.Window = tty.Find()
	}
	return s
}

// load finds the entry or, with --ask, has the terminal describe itself.
func (in *invocation) load(s database.Search) (*database.Entry, error) {
	if in.has("--ask") {
		entry, _, err := in.askTerminal()
		return entry, err
	}
	entry, err := s.Load(in.name())
	if err != nil {
		return nil, in.unknownTerminal(err)
	}
	return entry, nil
}

// unknownTerminal adds advice to the error of a search.
func (in *invocation) unknownTerminal(err error) error {
	if in.name() == "" {
		return exitError{exitUnknownTerminal, err.Error() + "; set it, or use -T NAME"}
	}
	advice := in.describeStraySource(diagnose.FindStraySource(in.name(), in.search().Env))
	return exitError{exitUnknownTerminal, cmp.Or(advice, err.Error()+"; termcap why tells more")}
}

func (in *invocation) describeStraySource(where diagnose.StraySource) string {
	const wrongKind = "terminfo source, not termcap text"
	const advice = "; to install it, run: "
	const install = "termcap install --from "
	switch where {
	case diagnose.SourceAsName:
		return in.name() + " is a file of terminfo source, not a terminal's name" + advice +
			install + quote.File(in.name())
	case diagnose.SourceAsFile:
		return "$TERMCAP names " + wrongKind + advice +
			install + quote.File(in.getenv("TERMCAP")) + " && unset TERMCAP"
	case diagnose.SourceInVariable:
		return "$TERMCAP holds " + wrongKind + advice +
			"printenv TERMCAP | " + install + "- && unset TERMCAP"
	}
	return ""
}
