package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"strings"

	"libtermcap/pkg/termcap"
)

func show(in *invocation) error {
	entry, err := in.load(in.search())
	if err != nil {
		return err
	}
	if in.has("--json") {
		return showJSON(in, entry)
	}
	fmt.Fprintf(in.out, "source:      %s (%s)\n", entry.Origin().Source, printable(entry.Origin().String()))
	fmt.Fprintf(in.out, "names:       %s\n", printable(strings.Join(entry.Names(), ", ")))
	fmt.Fprintf(in.out, "description: %s\n\n", printable(entry.Description()))
	for _, c := range entry.Capabilities() {
		if text, ok := c.Value.(string); ok {
			c.Value = escaped(text)
		}
		fmt.Fprintf(in.out, "%s  %-8s  %v\n", printable(c.ID), cmp.Or(c.Name, "-"), c.Value)
	}
	return nil
}

type jsonEntry struct {
	Source       string           `json:"source"`
	Place        string           `json:"place"`
	Line         int              `json:"line,omitempty"`
	Names        []string         `json:"names"`
	Description  string           `json:"description"`
	Capabilities []jsonCapability `json:"capabilities"`
}

type jsonCapability struct {
	ID       string `json:"id"`
	Terminfo string `json:"terminfo,omitempty"`
	Value    any    `json:"value"`
}

func showJSON(in *invocation, entry *termcap.Entry) error {
	origin := entry.Origin()
	doc := jsonEntry{origin.Source, origin.Place, origin.Line, entry.Names(), entry.Description(), []jsonCapability{}}
	for _, c := range entry.Capabilities() {
		if text, ok := c.Value.(string); ok {
			c.Value = codePoints(text)
		}
		doc.Capabilities = append(doc.Capabilities, jsonCapability{codePoints(c.ID), c.Name, c.Value})
	}
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(doc); err != nil {
		return err
	}
	in.out.WriteString(asciiJSON(text.String()))
	return nil
}
