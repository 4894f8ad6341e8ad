package main

import (
	"encoding/base64"
	"strings"

	"libtermcap/pkg/termcap"
)

// portableSearch leaves out the size of this window, which is not that of the next.
func (in *invocation) portableSearch() termcap.Search { return in.searchWithout("LINES", "COLUMNS") }

func export(in *invocation) error {
	if in.has("--classic") && in.has("--compiled") {
		return usageError("--classic and --compiled do not go together")
	}
	entry, err := in.load(in.portableSearch())
	if err != nil {
		return err
	}
	var text []byte
	switch {
	case in.has("--compiled"):
		text, err = entry.MarshalTerminfo()
		text = base64.URLEncoding.AppendEncode([]byte("b64:"), text)
	case in.has("--classic"):
		text, err = exportClassic(in, entry)
	default:
		text, err = entry.MarshalText()
	}
	if err == nil {
		in.say("%s", text)
	}
	return err
}

func exportClassic(in *invocation, entry *termcap.Entry) ([]byte, error) {
	text, leftOut, err := entry.MarshalClassic()
	if len(leftOut) > 0 {
		in.note("left out, since termcap's notation cannot say them: %s", strings.Join(leftOut, " "))
	}
	if len(text) > classicLimit {
		in.note("the entry has %d bytes, and the oldest readers take only %d", len(text), classicLimit)
	}
	return text, err
}
