package main

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"libtermcap/pkg/termcap"
	"libtermcap/pkg/tinfo"
)

// These are what why adds about an entry that was found.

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
	case strings.Contains(format, "%p") && tinfo.Parse(format).Malformed():
		cause = "unknown or unfinished % code"
	case here == below || here == beside:
		cause = "it does not send both the row and the column"
	default:
		return
	}
	in.say("Its cm=%s does not expand (%s), so full-screen programs will not work with it.", escaped(format), cause)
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

// warnOfHiddenEntries leaves out the built-in ones, which are meant to be hidden, and files that have two paths.
func (in *invocation) warnOfHiddenEntries(entry *termcap.Entry, passedOver []termcap.Origin) {
	seen := append(passedOver, entry.Origin())
	for _, origin := range in.search().Origins(in.name()) {
		isSame := func(o termcap.Origin) bool {
			return o == origin || o.Line == origin.Line && sameFile(o.Place, origin.Place)
		}
		if origin.Source != "builtin" && !slices.ContainsFunc(seen, isSame) {
			in.say("It hides the entry in %s.", origin)
			seen = append(seen, origin)
		}
	}
}

func (in *invocation) warnOfSize() {
	window := cmp.Or(terminalOf(in.stdout), terminalOf(in.stderr), terminalOf(in.stdin))
	for _, side := range []struct {
		variable string
		actual   int32
	}{{"LINES", window.Rows}, {"COLUMNS", window.Columns}} {
		given, err := strconv.ParseInt(strings.TrimLeft(in.getenv(side.variable), " \t"), 0, 32)
		if err == nil && given > 0 && side.actual > 0 && int32(given) != side.actual {
			in.say("$%s is %d, but the window has %d. To follow the window: unset %[1]s", side.variable, given, side.actual)
		}
	}
}

// usualFolders are where every ncurses looks. Whether it looks in the library's other system folders depends on its build.
var usualFolders = []string{"/etc/terminfo", "/lib/terminfo", "/usr/lib/terminfo", "/usr/share/terminfo"}

func (in *invocation) compareWithNcurses(ours *termcap.Entry) {
	theirs, found := in.ncursesOrigin()
	switch {
	case found && theirs == ours.Origin():
		in.say("Programs that use ncurses (top, nano, tmux, clear) find it too.")
		return
	case found:
		in.say("Programs that use ncurses (top, nano, tmux, clear) get another entry, from %s.", theirs)
	default:
		in.say("Programs that use ncurses (top, nano, tmux, clear) will not find it.")
	}
	if !isInstallable(in.name()) {
		return
	}
	command := "termcap install"
	if in.terminal != "" {
		command = "termcap -T " + shellWord(in.terminal) + " install"
	}
	if sameFile(theirs.Place, filepath.Join(in.getenv("HOME"), ".terminfo", in.name()[:1], in.name())) {
		command += " --force"
	}
	in.say("To give them this one: %s", command)
}

func (in *invocation) ncursesOrigin() (termcap.Origin, bool) {
	name, search := in.name(), with(in.searchWithout(), "TERMCAP_SOURCES", "terminfo")
	if _, err := search.Load(name); err != nil {
		return termcap.Origin{}, false
	}
	folders := slices.Concat(usualFolders, filepath.SplitList(in.getenv("TERMINFO")), filepath.SplitList(in.getenv("TERMINFO_DIRS")),
		[]string{in.getenv("HOME") + "/.terminfo"})
	for _, origin := range search.Origins(name) {
		isThere := func(folder string) bool { return origin.Place == folder+"/"+name[:1]+"/"+name }
		if origin.Place == "$TERMINFO" || slices.ContainsFunc(folders, isThere) {
			return origin, true
		}
	}
	return termcap.Origin{}, false
}
