package main

import "fmt"

func export(in *invocation) error {
	// The other host's window is not this one.
	entry, err := in.load(in.searchWithout("LINES", "COLUMNS"))
	if err != nil {
		return err
	}
	text, err := entry.MarshalText()
	if err != nil {
		return err
	}
	fmt.Fprintf(in.out, "%s\n", text)
	return nil
}
