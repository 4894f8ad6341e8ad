package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"libtermcap/internal/tool/install"
	"libtermcap/pkg/termcap"
)

func (in *invocation) personalDirectory() string {
	return filepath.Join(in.getenv("HOME"), ".terminfo")
}

// directory returns the terminfo directory that install and uninstall work in.
func (in *invocation) directory() (string, error) {
	switch {
	case in.options["--to"] != "":
		return in.options["--to"], nil
	case in.has("--to"):
		return "", usageError("--to needs a directory")
	case in.getenv("HOME") == "":
		return "", errors.New("HOME is not set; name a directory with --to")
	}
	return in.personalDirectory(), nil
}

func installEntry(in *invocation) error {
	directory, err := in.directory()
	if err != nil {
		return err
	}
	entry, err := in.load(in.portableSearch())
	if err != nil {
		return err
	}
	target, err := install.NewTarget(directory, in.name())
	if err != nil {
		return err
	}
	if install.SameFile(entry.Origin().Place, target.Path()) {
		entry = in.sourceOf(entry)
	}
	if err := in.refuseHarm(entry); err != nil {
		return err
	}
	data, err := entry.MarshalTerminfo()
	if err != nil {
		return err
	}

	switch isWritten, err := target.Write(data, in.has("--force")); {
	case err == install.ErrDifferent:
		return fmt.Errorf("%s: %w; --force replaces it", target.Path(), err)
	case err != nil:
		return fmt.Errorf("%s: %w", target.Path(), err)
	case isWritten && in.has("--ask"):
		in.say("wrote %s, from the terminal's own answers", target.Path())
	case isWritten:
		in.say("wrote %s, from %s", target.Path(), entry.Origin())
	default:
		in.say("%s has this entry already", target.Path())
	}
	if substitute := substituteIn(entry, in.name()); substitute != "" {
		in.say("It is a substitute, the entry of %s, and will hide the terminal's own. To undo this: %s",
			substitute, in.uninstallCommand(directory))
	}
	return nil
}

// sourceOf returns what should take the place of an installed entry, which hides its own source. That is the user's
// text entry, since it may have been edited, or else a real entry in place of a substitute. With neither, it is the
// installed entry itself.
func (in *invocation) sourceOf(installed *termcap.Entry) *termcap.Entry {
	isSubstitute := substituteIn(installed, in.name()) != ""
	if others := in.entriesBesides(installed.Origin().Place); len(others) > 0 && (others[0].IsText() || isSubstitute) {
		return others[0]
	}
	return installed
}

// refuseHarm reports the faults of a text entry. Without --force, it refuses to hide a working entry from ncurses'
// programs with a faulty one, or with the entry of some other terminal.
func (in *invocation) refuseHarm(entry *termcap.Entry) error {
	faults := in.faultsOf(entry)
	for _, fault := range faults {
		in.note("%s", fault)
	}
	working, wouldHide := in.ncursesOrigin()
	switch answering := in.answeringTerminal; {
	case !wouldHide || in.has("--force"):
		return nil
	case len(faults) > 0:
		return fmt.Errorf("the entry is faulty, and would hide the one in %s; fix it, or use --force", working)
	case answering != "" && !areRelated(answering, in.name()):
		return fmt.Errorf("the terminal calls itself %s, and its entry would hide the one in %s from every other terminal; "+
			"use --force, or run: termcap install --ask %s", answering, working, shellWord(answering))
	}
	return nil
}

// areRelated reports whether one name is the other with more parts, as xterm-kitty is to kitty.
func areRelated(a, b string) bool {
	return slices.Contains(strings.Split(a, "-"), b) && b != "xterm" || strings.Contains("-"+b+"-", "-"+a+"-")
}

func uninstallEntry(in *invocation) error {
	directory, err := in.directory()
	if err != nil {
		return err
	}
	if in.name() == "" {
		return exitError{exitUnknownTerminal, "no terminal name: TERM is not set; set it, or use -T NAME"}
	}
	target, err := install.NewTarget(directory, in.name())
	if err != nil {
		return err
	}
	if _, err := os.Lstat(target.Path()); errors.Is(err, fs.ErrNotExist) {
		return exitError{exitNo, target.Path() + " does not exist, so nothing was removed"}
	} else if err != nil {
		return err
	}
	if !in.has("--force") && !target.IsOurs(in.entriesBesides(target.Path())) {
		return fmt.Errorf("%s is not known to be from termcap install; --force removes it", target.Path())
	}
	if err := target.Remove(); err != nil {
		return fmt.Errorf("%s: %w", target.Path(), withoutPath(err))
	}
	in.say("removed %s", target.Path())
	return nil
}

// command returns a command line for the terminal in question, ready to be pasted.
func (in *invocation) command(words string) string {
	if in.terminal != "" {
		return "termcap -T " + shellWord(in.terminal) + " " + words
	}
	return "termcap " + words
}

// toOption returns the option that install and uninstall need for a directory, with a blank before it, or "".
func (in *invocation) toOption(directory string) string {
	if filepath.Clean(directory) == in.personalDirectory() {
		return ""
	}
	return " --to " + shellWord(directory)
}

func (in *invocation) uninstallCommand(directory string) string {
	return in.command("uninstall" + in.toOption(directory))
}
