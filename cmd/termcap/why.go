package main

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/tool/ask"
	"libtermcap/internal/tool/diagnose"
	"libtermcap/internal/tool/interrupt"
	"libtermcap/internal/tool/ncurses"
	"libtermcap/internal/tool/quote"
)

// This file puts the findings of package diagnose into words.

func why(in *invocation) error {
	if in.name() == "" {
		in.sayFallback()
		return in.unknownTerminal(database.ErrNoName)
	}
	var identity ask.Identity
	var askErr error
	if in.has("--ask") {
		identity, askErr = ask.Identify()
	}
	if _, isInterrupted := errors.AsType[interrupt.Error](askErr); isInterrupted {
		return askErr
	}
	if askErr != nil {
		askErr = fmt.Errorf("asking for the terminal's name: %w", askErr)
	}
	report := diagnose.Examine(diagnose.Setup{
		Name:    in.name(),
		Search:  in.search(),
		Window:  in.window(),
		Ncurses: ncurses.NewProbe(in.getenv),
		Getenv:  in.getenv,

		IsCurrent: in.name() == in.getenv("TERM"),
		Asked:     identity,
		OwnModes:  in.ownModes(),
	})
	in.say("Looking for %s:", in.name())
	for _, a := range report.Attempts {
		outcome := "found"
		if a.Err != nil {
			outcome = a.Err.Error()
		}
		in.say("  %-9s %s: %s", a.Origin.Source, a.Origin, outcome)
	}
	in.say("")
	if in.has("--ask") && askErr == nil {
		in.say("The terminal calls itself: %s", cmp.Or(identity.Name, "(it gives no name)"))
	}
	if report.Missing != nil {
		in.sayMismatch(report.Mismatch)
		in.sayLine(report.Line, identity, nil)
		in.sayVariables(report.Variables)
		in.sayFallback()
		in.sayMissing(report.Missing)
		if askErr != nil {
			in.note("%v", askErr)
		}
		return exitError{exitUnknownTerminal, report.Missing.Err.Error()}
	}

	found := report.Found
	in.say("Programs get: %s", cmp.Or(found.Entry.Description, found.Entry.Names[0]))
	in.sayMismatch(report.Mismatch)
	in.sayLine(report.Line, identity, found.Entry)
	in.sayCursor(found)
	in.sayVariables(report.Variables)
	in.sayHidden(found)
	for _, size := range found.Sizes {
		in.say("$%s is %d, but the window has %d. To follow the window: unset %[1]s", size.Variable,
			size.Given, size.Actual)
	}
	if found.Substitute != nil {
		in.saySubstitute(found.Substitute, found.Entry.Origin.Directory())
	}
	in.sayFaults(found)
	in.sayNcurses(found)
	return askErr
}

func (in *invocation) sayMismatch(m *diagnose.Mismatch) {
	if m == nil {
		return
	}
	if m.Variable != "" {
		in.say("$%s says that this is a window of %s, but %s describes another terminal.",
			m.Variable, m.Terminal, in.name())
	} else {
		in.say("This is %s, but %s describes another terminal.", m.Terminal, in.name())
	}
	if m.Better != "" {
		in.say("To fix it: export TERM=%s", quote.Shell(m.Better))
	}
	if m.IsOursOnly {
		in.say("Then, for programs that use ncurses: termcap install")
	}
}

func (in *invocation) sayVariables(v diagnose.Variables) {
	if v.UnknownSource != "" {
		in.say("$TERMCAP_SOURCES has the word %q, which is ignored. "+
			"The sources are env, terminfo, termcap and builtin.", v.UnknownSource)
	}
	if v.StraySource != diagnose.NoStraySource {
		in.say("%s", in.describeStraySource(v.StraySource))
	}
	if v.RelativeTermcap != "" {
		in.say("$TERMCAP is a relative path, and so is read as an entry. "+
			"For the file: export TERMCAP=%s", quote.Shell(v.RelativeTermcap))
	}
}

// sayFallback is for a terminal that has no entry of its own.
func (in *invocation) sayFallback() {
	s := in.search()
	if s.Env.Fallback == "" {
		return
	}
	s.MayFallBack = true
	if entry, err := s.Load(in.name()); err == nil {
		in.say("$TERMCAP_FALLBACK is used: programs on libtermcap get %s, from %s.", entry.Name,
			entry.Origin)
	} else if _, err := s.Load(s.Env.Fallback); err != nil {
		in.say("$TERMCAP_FALLBACK is %s, which is not found either.", s.Env.Fallback)
	}
}

func (in *invocation) sayMissing(m *diagnose.Missing) {
	if m.HasStrayBytes {
		in.say("The name %q has a stray blank or control character.", in.name())
	}
	if m.HasWrongCase {
		in.say("The name has the wrong case: it is %s.", m.CloseNames[0])
	}
	if len(m.CloseNames) > 0 {
		in.say("Close names: %s", strings.Join(m.CloseNames, ", "))
		in.say("")
	}

	in.say("To fix it, do one of these:")
	if m.AnyDamaged {
		in.say("  - fix or remove the damaged file above (for termcap text, see: termcap check FILE)")
	}
	for _, path := range m.Denied {
		in.say("  - get permission to read the file, and the directories above it: namei -l %s",
			quote.Shell(path))
	}
	if in.getenv("TERMCAP_SOURCES") != "" {
		in.say("  - search every source: unset TERMCAP_SOURCES")
	}
	if m.CanBeAsked {
		in.say("  - let the terminal describe itself, as foot and kitty can: %s",
			in.command("install --ask"))
	}
	if len(m.CloseNames) > 0 {
		in.say("  - use a name that is known here: export TERM=%s", quote.Shell(m.CloseNames[0]))
	}
	if m.UsualChoice != "" {
		in.say("  - use the usual choice for such a terminal: export TERM=%s", m.UsualChoice)
	}
	in.say("  - install more entries (on Debian, the package ncurses-term)")
	in.say("  - copy the entry from a host that knows the terminal, by running there: %s", copyToHost)
}

func (in *invocation) sayCursor(found *diagnose.Found) {
	const outcome = "so full-screen programs will not work with it."
	if found.CursorErr == diagnose.ErrNoCursor {
		in.say("It cannot address the cursor (no cm), %s", outcome)
	} else if found.CursorErr != nil {
		format, _ := found.Entry.Str("cm")
		in.say("Its cm=%s is faulty (%v), %s", quote.Termcap(format), found.CursorErr, outcome)
	}
}

func (in *invocation) sayHidden(found *diagnose.Found) {
	for _, origin := range found.Hidden {
		in.say("It hides the entry in %s.", origin)
	}
	if found.MoreHidden > 0 {
		in.say("It hides %d more entries of that name.", found.MoreHidden)
	}
}

// saySubstitute takes the directory that the substitute is installed in, or "".
func (in *invocation) saySubstitute(s *diagnose.Substitute, directory string) {
	in.say("It is a substitute: the entry of %s.", s.Of)
	switch {
	case s.Better != nil && s.Better.Origin.Source == search.FromTerminfo:
		in.say("To use the real entry, in %s: %s", s.Better.Origin,
			in.commandIn(directory, "uninstall"))
	case s.Better != nil:
		in.say("To replace it with a truer one, from %s: %s", s.Better.Origin,
			in.commandIn(directory, "install --force"))
	case s.CanBeAsked && directory != "":
		in.say("To get the terminal's own: %s", in.commandIn(directory, "install --ask --force"))
	case s.CanBeAsked:
		in.say("To get the terminal's own: %s", in.command("install --ask"))
	}
}

func (in *invocation) sayFaults(found *diagnose.Found) {
	if len(found.Faults) > 0 {
		in.say("The entry has faults:")
	}
	for _, fault := range found.Faults {
		in.say("  %s", fault.In(found.Entry.Origin.Label))
	}
}

func (in *invocation) sayNcurses(found *diagnose.Found) {
	c := found.Ncurses
	if c.IsAssumed {
		in.say("%s", assumption)
	}
	for _, line := range in.describeComparison(c, found.Entry.Origin) {
		in.say("%s", line)
	}
	if found.Remedy == nil {
		return
	}
	if found.Remedy.IsPersonal {
		words := "install"
		if found.Remedy.Replaces {
			words += " --force"
		}
		in.say("To give them this one: %s", in.command(words))
	}
	in.say("For sudo and other users: %s", in.shareCommand(c))
}
