package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"strings"
	"unicode/utf16"

	"libtermcap/internal/database"
	"libtermcap/internal/tool/quote"
)

func show(in *invocation) error {
	entry, err := in.load(in.search())
	if err != nil {
		return err
	}
	if in.has("--json") {
		return showJSON(in, entry)
	}
	origin := entry.Origin
	source := fmt.Sprintf("%s (%s)", origin.Source, origin)
	if substitute := entry.Substitute(); substitute != "" {
		source += ", a substitute: the entry of " + substitute
	}
	in.say("source:      %s", source)
	in.say("names:       %s", strings.Join(entry.Names, ", "))
	in.say("description: %s", entry.Description)
	in.say("")
	for _, c := range shownCapabilities(entry) {
		if text, ok := c.Value.(string); ok {
			c.Value = quote.Termcap(text)
		}
		in.say("%s  %-8s  %v", cmp.Or(c.ID, "- "), cmp.Or(c.Name, "-"), c.Value)
	}
	return nil
}

// shownCapabilities returns the termcap view, and then the extended capabilities that have no
// termcap id.
func shownCapabilities(entry *database.Entry) []database.Capability {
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

func showJSON(in *invocation, entry *database.Entry) error {
	origin := entry.Origin
	doc := jsonEntry{
		Source: string(origin.Source), Place: origin.Label, Line: origin.Line, Substitute: entry.Substitute(),
		Names: entry.Names, Description: entry.Description, Capabilities: []jsonCapability{},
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

// asciiJSON escapes what package json leaves as it is, which includes the 8-bit control characters.
func asciiJSON(text string) string {
	var b strings.Builder
	for _, r := range text {
		if r <= '~' {
			b.WriteRune(r)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			fmt.Fprintf(&b, `\u%04x`, unit)
		}
	}
	return b.String()
}

// codePoints turns each byte into the code point of the same number, since JSON cannot hold bytes
// that are not UTF-8.
func codePoints(value string) string {
	runes := make([]rune, len(value))
	for i := range runes {
		runes[i] = rune(value[i])
	}
	return string(runes)
}
