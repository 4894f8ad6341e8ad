package main

import (
	"errors"
	"strings"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/tool/install"
	"libtermcap/internal/tool/ncurses"
)

// installAll hides no entry that ncurses finds, and replaces no file but its own earlier copies.
func installAll(in *invocation) error {
	if in.terminal != "" || in.has("--ask") || in.has("--from") || in.has("--force") {
		return usageError("--all goes only with --to and --legacy")
	}
	target, err := in.target("")
	if err != nil {
		return err
	}
	probe, builtins := ncurses.NewProbe(in.getenv), database.Search{}.Only(search.FromBuiltin)
	var written, kept []string
	for name := range strings.FieldsSeq(builtin.Names) {
		target.Name = name
		entry, err := builtins.Load(name) // Only a generic entry, such as "unknown", fails to load.
		if answer := probe.Find(name); err != nil || answer.IsFound && !answer.Is(target.Origin()) {
			continue
		}
		data, err := in.compileFor(probe, entry)
		if err != nil {
			return err
		}
		done, err := target.Write(install.Copy{Data: data, Place: target.PlaceOf(entry)}, false)
		switch {
		case errors.Is(err, install.ErrDifferent):
			kept = append(kept, target.Name)
		case err != nil:
			return err
		case done.IsNew:
			written = append(written, target.Name)
		}
	}
	in.say("wrote %d entries under %s", len(written), target.Directory)
	in.noteList("kept the different files that are there for", kept)
	if len(written) > 0 {
		target.Name = written[0]
		in.confirmWithNcurses(target, probe)
	}
	return nil
}
