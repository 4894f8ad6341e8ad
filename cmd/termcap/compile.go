package main

import (
	"fmt"

	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/tool/install"
	"libtermcap/internal/tool/ncurses"
	"libtermcap/pkg/tinfo"
)

// This file compiles an entry for install and export, and says what that has changed.

func (in *invocation) prepare(entry *database.Entry, isLegacy bool) (*terminfo.Entry, error) {
	prepared, changes, err := install.Prepare(entry, isLegacy)
	if changes.WasGeneric {
		in.note("left out the flag gn, with which ncurses would refuse the entry")
	}
	in.noteList("left out, since they cannot be terminals' names", changes.UnfitNames)
	in.noteList("clamped to 32767", changes.Clamped)
	in.noteList(fmt.Sprintf("dropped, to fit in %d bytes", tinfo.MaxLegacySize), changes.Dropped)
	return prepared, err
}

func (in *invocation) compile(entry *database.Entry, isLegacy bool) ([]byte, error) {
	prepared, err := in.prepare(entry, isLegacy)
	if err != nil {
		return nil, err
	}
	data, err := prepared.Compile()
	if len(data) > tinfo.MaxLegacySize {
		in.note("the entry has %d bytes, and Neovim (with unibilium 2.1.0) and ncurses before 6.1 "+
			"read only %d; --legacy shortens it", len(data), tinfo.MaxLegacySize)
	}
	return data, err
}

// compileFor compiles an entry in a form that the machine's ncurses can read.
func (in *invocation) compileFor(probe ncurses.Probe, entry *database.Entry) ([]byte, error) {
	if in.has("--legacy") || !install.NeedsLegacy(entry, probe) {
		return in.compile(entry, in.has("--legacy"))
	}
	in.note("this machine's ncurses reads only the legacy format, so %s is written in that", entry.Name)
	return in.compile(entry, true)
}
