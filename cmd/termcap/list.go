package main

import "runtime/debug"

func list(in *invocation) error {
	defer debug.SetGCPercent(debug.SetGCPercent(20)) // The listing of a huge file has no pointers, so collecting often is cheap.
	for terminal, err := range in.search().All() {
		if err != nil {
			in.note("skipped %v", err)
		} else {
			in.say("%-24s %-9s %s", printable(terminal.Name), terminal.Origin.Source, terminal.Description)
		}
	}
	return nil
}
