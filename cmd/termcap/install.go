package main

import (
	"errors"
	"fmt"
	"io/fs"

	"libtermcap/internal/database"
	"libtermcap/internal/terminfo/problem"
	"libtermcap/internal/tool/ask"
	"libtermcap/internal/tool/diagnose"
	"libtermcap/internal/tool/family"
	"libtermcap/internal/tool/install"
	"libtermcap/internal/tool/lint"
	"libtermcap/internal/tool/ncurses"
	"libtermcap/internal/tool/quote"
)

// target returns the file for a name, in the directory that install and uninstall work in.
func (in *invocation) target(name string) (install.Target, error) {
	switch {
	case in.has("--to"):
		return install.Target{Directory: in.options["--to"], Name: name, IsShared: true}, nil
	case in.getenv("HOME") == "":
		return install.Target{}, errors.New("HOME is not set; name a directory with --to")
	}
	return install.Target{Directory: in.personalDirectory(), Name: name}, nil
}

// candidate is an entry that is to be installed, with what is known against it.
type candidate struct {
	*database.Entry
	faults []problem.Problem
	asked  *ask.Description
	place  string // as in [install.Copy]
}

func installEntry(in *invocation) error {
	if in.has("--all") {
		return installAll(in)
	}
	if in.has("--ask") && in.has("--from") {
		return usageError("--ask and --from do not go together")
	}
	target, err := in.target(in.name())
	if err != nil {
		return err
	}
	from, err := in.sourceFor(target)
	if err != nil {
		return err
	}
	if from.Name != in.name() {
		in.terminal, target.Name = from.Name, from.Name
	}
	for _, fault := range from.faults {
		in.note("%s", fault.In(from.Origin.Label))
	}
	probe := ncurses.NewProbe(in.getenv)
	if !in.has("--force") {
		if err := in.refuseHiding(target, from, probe); err != nil {
			return err
		}
	}
	data, err := in.compileFor(probe, from.Entry)
	if err != nil {
		return err
	}

	aliases, taken := target.Aliases(from.Entry, in.search().WithoutSize())
	copied := install.Copy{Data: data, Aliases: aliases, Place: from.place}
	done, err := target.Write(copied, in.has("--force"))
	switch {
	case errors.Is(err, install.ErrDifferent):
		return fmt.Errorf("%w; --force replaces it", err)
	case err != nil:
		return err
	case done.IsNew && from.asked != nil:
		in.say("wrote %s, from the terminal's own answers", target.Path())
	case done.IsNew:
		in.say("wrote %s, from %s", target.Path(), from.Origin)
	default:
		in.say("%s has this entry already", target.Path())
	}
	in.noteList("not installed under these aliases, which other entries have", taken)
	in.noteList("not linked from these paths, which other files have", done.Taken)
	if substitute := from.Substitute(); substitute != "" {
		in.say("It is a substitute, the entry of %s, and will hide the terminal's own. To undo this: %s",
			substitute, in.commandIn(target.Directory, "uninstall"))
	}
	in.confirmWithNcurses(target, probe)
	return nil
}

func (in *invocation) sourceFor(target install.Target) (from candidate, err error) {
	s := in.search().WithoutSize()
	switch {
	case in.has("--from"):
		return in.readSource(in.options["--from"], s)
	case in.has("--ask"):
		from.Entry, from.asked, err = in.askTerminal()
		return from, err
	}
	entry, err := in.load(s)
	if err != nil {
		return candidate{}, err
	}
	entry = target.PassOver(entry, s)
	// Where a line has lost its backslash, the libraries end the entry there, as termcap always has.
	// An installed copy would lack the remaining fields for good, so such an entry is refused.
	if entry.IsText && !in.has("--force") {
		file := database.Input{Format: database.Text, Content: entry.Origin.Text(s.Env)}
		_, _, err := file.Load(s, entry.Name)
		if p, isCut := errors.AsType[problem.Problem](err); isCut {
			return candidate{}, errors.New(p.In(entry.Origin.Label))
		}
	}
	return candidate{Entry: entry, faults: lint.Faults(entry, s.Env), place: target.PlaceOf(entry)}, nil
}

func (in *invocation) readSource(file string, s database.Search) (from candidate, err error) {
	label := labelOf(file)
	input, err := in.readInput(file)
	if err != nil {
		return from, fmt.Errorf("%s: %w", label, err)
	}
	entry, warnings, err := install.Pick(input, s, in.terminal, in.getenv("TERM"))
	for _, warning := range warnings {
		in.note("%s", warning.In(label))
	}
	from.Entry = entry
	switch p, isInSource := errors.AsType[problem.Problem](err); {
	case isInSource:
		return from, errors.New(p.In(label))
	case errors.Is(err, database.ErrEmpty):
		return from, fmt.Errorf("%s: %w%s", label, err, likelyCause(label, input, s))
	case errors.Is(err, database.ErrNeedName):
		return from, fmt.Errorf("%s: %w; name the one to install%s", label, err,
			likelyCause(label, input, s))
	case err != nil:
		return from, fmt.Errorf("%s: %w", label, err)
	case from.IsText:
		from.faults = lint.FaultsAt(input.Content, from.Origin.Line, s.Env)
	}
	from.Origin.Label = label
	if !isStdin(file) {
		from.place = install.PlaceOfFile(file)
	}
	return from, nil
}

// likelyCause returns the first error that termcap check finds, as the end of a message, or "".
func likelyCause(label string, input database.Input, s database.Search) string {
	for _, p := range lint.Check(input, s.Env, false) {
		if p.Severity == problem.Error && input.Format == database.Text {
			return "; " + p.In(label)
		}
	}
	return ""
}

// refuseHiding refuses to hide a working entry with a faulty one, or with what may be some other
// terminal's.
func (in *invocation) refuseHiding(target install.Target, from candidate, probe ncurses.Probe) error {
	if len(from.faults) > 0 {
		if working, exists := target.WouldHide(probe); exists {
			return fmt.Errorf("the entry is faulty, and would hide the one in %s; "+
				"fix it, or use --force", working)
		}
	}
	if from.asked == nil || target.IsProvedBy(from.asked.OwnName) {
		return nil
	}
	working, exists := target.WouldHideFromAnyone(probe, in.search())
	if !exists {
		return nil
	}
	evidence, name := "gives no name", "NAME"
	if own := from.asked.UsualName(); family.IsGeneric(own) {
		evidence = "calls itself " + own + ", as many terminals do"
	} else if own != "" {
		evidence, name = "calls itself "+own, quote.Shell(own)
	}
	return fmt.Errorf("the terminal %s, and its entry would hide the one in %s from every "+
		"other terminal; use --force, or run: termcap install --ask %s && export TERM=%[3]s",
		evidence, working, name)
}

// confirmWithNcurses only warns, since the ncurses on PATH need not be the one that the user's
// programs have.
func (in *invocation) confirmWithNcurses(target install.Target, probe ncurses.Probe) {
	installed := target.Origin()
	c := diagnose.Compare(probe, target.Name, installed)
	if c.IsAbsent {
		return
	}
	if c.IsAssumed {
		in.say("%s", assumption)
	}
	if c.IsSame {
		in.say("%s find it.", ncursesPrograms)
		return
	}
	for _, line := range in.describeComparison(c, installed) {
		in.note("%s", line)
	}
	switch {
	case target.IsShared:
		in.note("To have them look there: export TERMINFO=%s", quote.Shell(target.Directory))
	case !c.IsFound:
		in.note("To install it for every user: %s", in.shareCommand(c))
	}
}

func uninstallEntry(in *invocation) error {
	target, err := in.target(in.name())
	if err != nil {
		return err
	}
	if target.Name == "" {
		return in.unknownTerminal(database.ErrNoName)
	}
	err = target.Uninstall(in.has("--force"))
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return exitError{exitNo, target.Path() + " does not exist, so nothing was removed"}
	case errors.Is(err, install.ErrNotOurs):
		return fmt.Errorf("%w; --force removes it", err)
	case err != nil:
		return err
	}
	in.say("removed %s", target.Path())
	return nil
}
