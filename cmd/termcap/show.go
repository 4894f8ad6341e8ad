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
	origin := in.originOf(entry)
	source := fmt.Sprintf("%s (%s)", origin.Source, origin)
	if substitute := substituteIn(entry, in.name()); substitute != "" {
		source += ", a substitute: the entry of " + substitute
	}
	in.say("source:      %s", source)
	in.say("names:       %s", strings.Join(entry.Names(), ", "))
	in.say("description: %s", entry.Description())
	in.say("")
	for _, c := range shownCapabilities(entry) {
		if text, ok := c.Value.(string); ok {
			c.Value = escaped(text)
		}
		in.say("%s  %-8s  %v", cmp.Or(c.ID, "- "), cmp.Or(c.Name, "-"), c.Value)
	}
	return nil
}

// shownCapabilities returns the termcap view, and then the extended capabilities that have no termcap id.
func shownCapabilities(entry *termcap.Entry) []termcap.Capability {
	all := entry.Capabilities()
	for _, c := range entry.TerminfoCapabilities() {
		if c.ID == "" {
			all = append(all, c)
		}
	}
	return all
}

type jsonEntry struct {
	Source       string           `json:"source"`
	Place        string           `json:"place"`
	Line         int              `json:"line,omitempty"`
	Substitute   string           `json:"substitute,omitempty"`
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
	origin := in.originOf(entry)
	doc := jsonEntry{
		Source: origin.Source, Place: origin.Place, Line: origin.Line, Substitute: substituteIn(entry, in.name()),
		Names: entry.Names(), Description: entry.Description(), Capabilities: []jsonCapability{},
	}
	for _, c := range shownCapabilities(entry) {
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
