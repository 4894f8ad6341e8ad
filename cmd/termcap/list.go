package main

import "fmt"

func list(in *invocation) error {
	for _, terminal := range in.search().List() {
		fmt.Fprintf(in.out, "%-24s %-9s %s\n", printable(terminal.Name), terminal.Origin.Source, printable(terminal.Description))
	}
	return nil
}
