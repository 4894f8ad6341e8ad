package main

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/search"
	"libtermcap/internal/tool/install"
	"libtermcap/pkg/termcap"
)

// This file has what the command why adds about an entry that was found.

func (in *invocation) warnOfCursor(entry *termcap.Entry) {
	format, ok := entry.Str("cm")
	if !ok {
		in.say("It cannot address the cursor (no cm), so full-screen programs will not work with it.")
		return
	}
	here, err := entry.Goto(format, 21, 11)
	below, _ := entry.Goto(format, 21, 12)
	beside, _ := entry.Goto(format, 22, 11)
	cause := ""
	switch {
	case err != nil:
		cause = err.Error()
	case expand.NamesParameters(format) && expand.HasBadCode(format):
		cause = "unknown or unfinished % code"
	case here == below || here == beside:
		cause = "it does not send both the row and the column"
	default:
		return
	}
	in.say("Its cm=%s does not expand (%s), so full-screen programs will not work with it.", escaped(format), cause)
}

func (in *invocation) warnOfVariables(t *trail) {
	if t.unknownSource != "" {
		in.say("$TERMCAP_SOURCES has the word %q, which is ignored. The sources are env, terminfo, termcap and builtin.", t.unknownSource)
	}
	if advice := in.misplacedSource(); advice != "" {
		in.say("%s", advice)
	} else {
		in.warnOfRelativeTermcap()
	}
}

func (in *invocation) warnOfRelativeTermcap() {
	value := in.getenv("TERMCAP")
	if _, err := os.Stat(value); value == "" || filepath.IsAbs(value) || err != nil && strings.Contains(value, ":") {
		return
	}
	path, _ := filepath.Abs(value)
	if rest, found := strings.CutPrefix(value, "~/"); found {
		path = filepath.Join(in.getenv("HOME"), rest)
	}
	in.say("$TERMCAP is a relative path, and so is read as an entry. For the file: export TERMCAP=%s", shellWord(path))
}

// warnOfHiddenEntries leaves out the built-in entries, which are meant to be hidden. It names a file only once, even if
// two paths lead to the file.
func (in *invocation) warnOfHiddenEntries(entry *termcap.Entry, passedOver []termcap.Origin) {
	const mostNamed = 20
	seen := append(passedOver, entry.Origin())
	named, others := 0, 0
	for _, origin := range in.search().Origins(in.name()) {
		isSame := func(o termcap.Origin) bool {
			return o == origin || o.Line == origin.Line && install.SameFile(o.Place, origin.Place)
		}
		switch {
		case origin.Source == "builtin" || slices.ContainsFunc(seen, isSame):
		case named < mostNamed:
			in.say("It hides the entry in %s.", origin)
			seen = append(seen, origin)
			named++
		default:
			others++
		}
	}
	if others > 0 {
		in.say("It hides %d more entries of that name.", others)
	}
}

// warnOfSubstitute also gives the command that fixes an installed substitute, once a real entry has arrived.
func (in *invocation) warnOfSubstitute(entry *termcap.Entry) {
	name, origin := in.name(), entry.Origin()
	substitute := substituteIn(entry, name)
	if substitute == "" {
		return
	}
	in.say("It is a substitute: the entry of %s.", substitute)
	isInstalled := origin.Source == "terminfo" && origin.Place != "$TERMINFO"
	var better *termcap.Entry
	if others := in.entriesBesides(origin.Place); isInstalled && len(others) > 0 && substituteIn(others[0], name) != substitute {
		better = others[0]
	}
	switch {
	case better != nil && better.Origin().Source == "terminfo":
		in.say("To use the real entry, in %s: %s", better.Origin(), in.uninstallCommand(directoryOf(origin)))
	case better != nil:
		in.say("To replace it with a truer one, from %s: %s", better.Origin(), in.command("install --force"+in.toOption(directoryOf(origin))))
	case strings.HasPrefix(name, "screen."): // GNU screen cannot describe itself.
	case isInstalled:
		in.say("To get the terminal's own: %s", in.command("install --ask --force"+in.toOption(directoryOf(origin))))
	default:
		in.say("To get the terminal's own: %s", in.command("install --ask"))
	}
}

func (in *invocation) warnOfFaults(entry *termcap.Entry) (isFaulty bool) {
	faults := in.faultsOf(entry)
	if len(faults) > 0 {
		in.say("The entry has faults:")
	}
	for _, fault := range faults {
		in.say("  %s", fault)
	}
	return len(faults) > 0
}

func (in *invocation) warnOfSize() {
	window := cmp.Or(terminalOf(in.stdout), terminalOf(in.stderr), terminalOf(in.stdin))
	for _, side := range []struct {
		variable string
		actual   int32
	}{{"LINES", window.Rows}, {"COLUMNS", window.Columns}} {
		given := search.ParseSize(in.getenv(side.variable))
		if given > 0 && side.actual > 0 && given != side.actual {
			in.say("$%s is %d, but the window has %d. To follow the window: unset %[1]s", side.variable, given, side.actual)
		}
	}
}

// compareWithNcurses never advises installing a faulty entry, which would break ncurses' programs too.
func (in *invocation) compareWithNcurses(ours *termcap.Entry, isFaulty bool) {
	theirs, isFound := in.ncursesOrigin()
	switch {
	case isFound && theirs == ours.Origin():
		in.say("Programs that use ncurses (top, nano, tmux, clear) find it too.")
		return
	case isFound:
		in.say("Programs that use ncurses (top, nano, tmux, clear) get another entry, from %s.", theirs)
	default:
		in.say("Programs that use ncurses (top, nano, tmux, clear) will not find it.")
	}
	target, err := install.NewTarget(in.personalDirectory(), in.name())
	if err != nil || isFaulty {
		return
	}
	command := in.command("install")
	if install.SameFile(theirs.Place, target.Path()) {
		command += " --force"
	}
	in.say("To give them this one: %s", command)
	in.say("For sudo and other users too, run that as root with --to /etc/terminfo.")
}
