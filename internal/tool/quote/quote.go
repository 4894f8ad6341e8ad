// Package quote keeps text from files, the environment and terminals inert in what the tools print.
package quote

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"libtermcap/internal/tool/lazy"
	"libtermcap/pkg/tcparse"
)

// Printable makes text from a file safe to show on a terminal.
func Printable(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) {
		return text
	}
	var b strings.Builder
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if unicode.IsPrint(r) && (r != utf8.RuneError || size > 1) {
			b.WriteRune(r)
		} else {
			b.WriteString(Termcap(text[:size]))
		}
		text = text[size:]
	}
	return b.String()
}

// Lines is [Printable] for text that keeps its newlines and tabs.
func Lines(text string) string {
	return notLayout().ReplaceAllStringFunc(text, Printable)
}

var notLayout = lazy.Regexp(`[^\t\n]+`)

var plainWord = lazy.Regexp(`^[\w@%+:,./-]+$`)

// Shell quotes text for a command that may be pasted. It prints no control character.
func Shell(text string) string {
	switch {
	case plainWord().MatchString(text):
		return text
	case Printable(text) == text:
		return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
	}
	var octal strings.Builder
	for i := range len(text) {
		fmt.Fprintf(&octal, `\%03o`, text[i])
	}
	return `"$(printf '` + octal.String() + `')"`
}

// File is [Shell] for a file's name, which must not be taken for an option.
func File(path string) string {
	if len(path) > 1 && path[0] == '-' {
		path = "./" + path
	}
	return Shell(path)
}

// Termcap writes a string as it would stand in a termcap file.
func Termcap(value string) string {
	dst := make([]byte, 4*len(value))
	n, _ := tcparse.Escape(dst, []byte(value)) // dst has room for the worst case
	return string(dst[:n])
}
