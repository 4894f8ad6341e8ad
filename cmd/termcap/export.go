package main

import (
	"fmt"
	"slices"
	"strings"

	"libtermcap/internal/convert"
	"libtermcap/internal/database"
	"libtermcap/internal/tool/install"
)

func export(in *invocation) error {
	forms := slices.DeleteFunc([]string{"--classic", "--compiled", "--terminfo"}, func(form string) bool { return !in.has(form) })
	if len(forms) > 1 {
		return usageError("%s do not go together", strings.Join(forms, " and "))
	}
	if in.has("--fit") && !in.has("--classic") {
		return usageError("--fit goes with --classic")
	}
	entry, err := in.load(in.search().WithoutSize())
	if err != nil {
		return err
	}
	var text []byte
	switch {
	case in.has("--terminfo"):
		source, leftOut := entry.Terminfo().Source()
		in.noteList("left out, since terminfo source cannot name them", leftOut)
		in.out.WriteString(source) // It has nothing unprintable but its tabs and newlines.
		return nil
	case in.has("--compiled"):
		text, err = in.compile(entry)
		text = []byte(install.Encode(text))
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

func exportClassic(in *invocation, entry *database.Entry) ([]byte, error) {
	text, leftOut, err := entry.MarshalClassic()
	if err != nil {
		return nil, err
	}
	in.noteList("left out, since termcap's notation cannot say them", leftOut)
	if len(text) <= convert.ClassicLimit {
		return text, nil
	}
	if !in.has("--fit") {
		in.note("the entry has %d bytes, and the oldest readers take only %d; --fit shortens it", len(text), convert.ClassicLimit)
		return text, nil
	}

	text, dropped, err := entry.Fit(text)
	if err != nil {
		return nil, fmt.Errorf("terminal %.64q does not fit: %w", entry.Name, err)
	}
	in.noteList(fmt.Sprintf("dropped, to fit in %d bytes", convert.ClassicLimit), dropped)
	return text, nil
}
