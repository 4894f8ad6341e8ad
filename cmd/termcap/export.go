package main

import (
	"encoding/base64"
	"fmt"
	"strings"

	"libtermcap/internal/convert"
	"libtermcap/pkg/termcap"
)

func export(in *invocation) error {
	if in.has("--classic") && in.has("--compiled") {
		return usageError("--classic and --compiled do not go together")
	}
	if in.has("--fit") && !in.has("--classic") {
		return usageError("--fit goes with --classic")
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
	if err != nil {
		return nil, err
	}
	if len(leftOut) > 0 {
		in.note("left out, since termcap's notation cannot say them: %s", strings.Join(leftOut, " "))
	}
	if len(text) <= convert.ClassicLimit {
		return text, nil
	}
	if !in.has("--fit") {
		in.note("the entry has %d bytes, and the oldest readers take only %d; --fit shortens it", len(text), convert.ClassicLimit)
		return text, nil
	}

	text, dropped, err := convert.Fit(text, in.name())
	if err != nil {
		return nil, fmt.Errorf("terminal %.64q does not fit: %w", in.name(), err)
	}
	if len(dropped) > 0 {
		in.note("dropped, to fit in %d bytes: %s", convert.ClassicLimit, strings.Join(dropped, " "))
	}
	return text, nil
}
