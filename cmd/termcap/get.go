package main

import (
	"fmt"
	"os"
	"slices"
	"strconv"

	"golang.org/x/sys/unix"

	"libtermcap/internal/padding"
	"libtermcap/pkg/termcap"
	"libtermcap/pkg/tinfo"
)

func get(in *invocation) error {
	entry, err := in.load(in.search())
	if err != nil {
		return err
	}
	id, params := in.args[0], in.args[1:]
	all := entry.Capabilities()
	i := slices.IndexFunc(all, func(c termcap.Capability) bool { return c.ID == id })
	if i < 0 && len(id) > 2 {
		i = slices.IndexFunc(all, func(c termcap.Capability) bool { return c.Name == id })
	}
	if i < 0 {
		return absent(in.name(), id)
	}
	if text, ok := all[i].Value.(string); ok {
		return in.writeString(entry, id, text, params)
	}
	if len(params) > 0 {
		return usageError("%s is not a string, and takes no parameters", id)
	}
	if number, ok := all[i].Value.(int); ok {
		fmt.Fprintln(in.out, number)
	}
	return nil
}

// absent is silent for a flag, where the status is the whole answer.
func absent(terminal, id string) error {
	for kind := tinfo.Flag; kind <= tinfo.String; kind++ {
		for i := range tinfo.Count(kind) {
			if tinfo.Code(kind, i) != id && (len(id) == 2 || tinfo.Name(kind, i) != id) {
				continue
			}
			if kind == tinfo.Flag {
				return exitError{status: exitNo}
			}
			id = tinfo.Code(kind, i)
		}
	}
	if len(id) != 2 {
		return usageError("%q is neither a two-character id nor a terminfo name", id)
	}
	return exitError{exitNo, fmt.Sprintf("%s has no capability %s", terminal, id)}
}

func (in *invocation) writeString(entry *termcap.Entry, id, text string, words []string) error {
	if len(words) > 0 {
		params, err := parseParams(text, words)
		if err != nil {
			return err
		}
		if text, err = entry.Expand(text, params...); err != nil {
			return fmt.Errorf("%s: %w", id, err)
		}
	}
	// Unbuffered, so that a pause falls between the bytes that it separates.
	return entry.Write(in.stdout, text, 1, in.baud())
}

func parseParams(format string, words []string) (params []any, err error) {
	parsed := tinfo.Parse(format)
	for i, word := range words {
		if parsed.IsText(i) {
			params = append(params, word)
			continue
		}
		number, err := strconv.ParseInt(word, 10, 32)
		if err != nil {
			return nil, usageError("parameter %d must be a decimal number of 32 bits, not %q", i+1, word)
		}
		params = append(params, int(number))
	}
	return params, nil
}

// baud is 0 unless the output is a terminal, so that no pad characters land in a pipe or a shell variable.
func (in *invocation) baud() int {
	file, ok := in.stdout.(*os.File)
	if !ok {
		return 0
	}
	modes, err := unix.IoctlGetTermios(int(file.Fd()), unix.TCGETS)
	if err != nil {
		return 0
	}
	return int(padding.Baud(modes.Cflag & unix.CBAUD))
}
