package main

import (
	"fmt"
	"slices"
	"strings"

	"libtermcap/internal/convert"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo/source"
	"libtermcap/internal/tool/install"
)

func export(in *invocation) error {
	forms := slices.DeleteFunc([]string{"--classic", "--compiled", "--terminfo"},
		func(form string) bool { return !in.has(form) })
	if len(forms) > 1 {
		return usageError("%s do not go together", strings.Join(forms, " and "))
	}
	if in.has("--fit") && (in.has("--terminfo") || in.has("--compiled")) {
		return usageError("--fit goes with termcap text")
	}
	if in.has("--legacy") && !in.has("--terminfo") && !in.has("--compiled") {
		return usageError("--legacy goes with --terminfo or --compiled")
	}
	entry, err := in.load(in.search().WithoutSize())
	if err != nil {
		return err
	}
	var text []byte
	switch {
	case in.has("--terminfo"):
		return exportSource(in, entry)
	case in.has("--compiled"):
		text, err = in.compile(entry, in.has("--legacy"))
		text = []byte(install.Encode(text))
	default:
		text, err = exportClassic(in, entry)
	}
	if err == nil {
		in.say("%s", text)
	}
	return err
}

func exportSource(in *invocation, entry *database.Entry) error {
	prepared, err := in.prepare(entry, in.has("--legacy"))
	if err != nil {
		return err
	}
	writable, leftOut := source.Writable(prepared)
	if len(writable.Names) == 0 {
		return fmt.Errorf("terminal %.64q: terminfo source can hold none of its names", entry.Name)
	}
	in.noteList("left out, since terminfo source cannot name them", leftOut)
	// The text has nothing unprintable but its tabs and newlines.
	_, err = in.out.WriteString(source.Style{Layout: source.OnePerLine}.Write(writable))
	return err
}

func exportClassic(in *invocation, entry *database.Entry) ([]byte, error) {
	text, leftOut, err := convert.Classic(entry, convert.Memo{})
	if err != nil {
		return nil, err
	}
	in.noteList("left out, since termcap's notation cannot say them", leftOut)
	if in.has("--fit") || !in.has("--classic") {
		var dropped []string
		text, dropped, err = convert.Fit(entry, text)
		in.noteList(fmt.Sprintf("dropped, to fit in %d bytes", convert.ClassicLimit), dropped)
	}
	if err != nil {
		return nil, fmt.Errorf("terminal %.64q does not fit: %w; --classic prints it whole", entry.Name, err)
	}
	line := text.Bytes()
	if len(line) > convert.ClassicLimit {
		in.note("the entry has %d bytes, and the oldest readers take only %d; --fit shortens it",
			len(line), convert.ClassicLimit)
	}
	return line, nil
}
