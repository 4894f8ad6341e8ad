package main

import "libtermcap/internal/tool/quote"

func list(in *invocation) error {
	for terminal, err := range in.search().All() {
		if err != nil {
			in.note("skipped %v", err)
		} else {
			in.say("%-24s %-9s %s", quote.Printable(terminal.Name), terminal.Origin.Source, terminal.Description)
		}
	}
	return nil
}
