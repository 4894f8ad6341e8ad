package main

import (
	"cmp"
	"fmt"
	"path/filepath"

	"libtermcap/internal/database"
	"libtermcap/internal/tool/diagnose"
	"libtermcap/internal/tool/install"
	"libtermcap/internal/tool/quote"
)

// This file has the advice that several commands give. Each command in it is ready to be pasted.

const (
	copyToHost      = "termcap export --compiled | ssh HOST termcap install --from -"
	ncursesPrograms = "Programs that use ncurses (top, nano, tmux, clear)"
)

// command returns a command line for the terminal in question.
func (in *invocation) command(words string) string {
	if in.terminal != "" {
		return "termcap -T " + quote.Shell(in.terminal) + " " + words
	}
	return "termcap " + words
}

func (in *invocation) personalDirectory() string {
	return install.PersonalDirectory(in.getenv("HOME"))
}

// commandIn is [invocation.command] for an install or uninstall in some directory.
func (in *invocation) commandIn(directory, words string) string {
	if filepath.Clean(directory) != filepath.Clean(in.personalDirectory()) {
		words += " --to " + quote.Shell(directory)
	}
	return in.command(words)
}

// describeComparison says what ncurses' programs get for a terminal whose entry is at an origin.
func (in *invocation) describeComparison(
	c diagnose.Comparison, ours database.Origin,
) (lines []string) {
	switch {
	case c.IsAbsent:
	case c.IsSame:
		lines = append(lines, ncursesPrograms+" find it too.")
	case c.IsFound:
		lines = append(lines, fmt.Sprintf("%s get another entry, from %s.", ncursesPrograms,
			cmp.Or(c.Origin.String(), "their own database")))
	default:
		lines = append(lines, ncursesPrograms+" will not find it.")
	}
	switch c.Obstacle {
	case diagnose.NewFormat:
		lines = append(lines, "This ncurses cannot read the file's format.")
	case diagnose.IgnoredDirectory:
		lines = append(lines, fmt.Sprintf("This ncurses does not look in %s.", ours.Directory()))
	}
	return lines
}

const assumption = "What ncurses finds is an assumption, " +
	"since no infocmp or tput of ncurses on PATH answered."

// shareCommand gives the entry to every user. sudo drops the user's environment, so the entry must
// come by a pipe.
func (in *invocation) shareCommand(c diagnose.Comparison) string {
	command := in.command("export --compiled") + " | sudo termcap install --from - --to " +
		quote.Shell(c.SharedDirectory)
	if in.terminal != "" {
		command += " -T " + quote.Shell(in.terminal)
	}
	return command
}
