package main

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"libtermcap/pkg/tcparse"
)

// printable makes text from a file safe to show on a terminal.
func printable(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) {
		return text
	}
	var b strings.Builder
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if unicode.IsPrint(r) && (r != utf8.RuneError || size > 1) {
			b.WriteRune(r)
		} else {
			b.WriteString(escaped(text[:size]))
		}
		text = text[size:]
	}
	return b.String()
}

var plainWord = regexp.MustCompile(`^[\w@%+:,./-]+$`)

// shellWord quotes text for a command that may be pasted. It prints no control character.
func shellWord(text string) string {
	switch {
	case plainWord.MatchString(text):
		return text
	case printable(text) == text:
		return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
	}
	var octal strings.Builder
	for i := range len(text) {
		fmt.Fprintf(&octal, `\%03o`, text[i])
	}
	return `"$(printf '` + octal.String() + `')"`
}

// fileWord is shellWord for a file's name, which must not be taken for an option.
func fileWord(path string) string {
	if len(path) > 1 && path[0] == '-' {
		path = "./" + path
	}
	return shellWord(path)
}

// escaped writes a string as it would stand in a termcap file.
func escaped(value string) string {
	dst := make([]byte, 4*len(value))
	n, _ := tcparse.Escape(dst, []byte(value)) // dst has room for the worst case
	return string(dst[:n])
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

// codePoints turns each byte into the code point of the same number, since JSON cannot hold bytes that are not UTF-8.
func codePoints(value string) string {
	runes := make([]rune, len(value))
	for i := range runes {
		runes[i] = rune(value[i])
	}
	return string(runes)
}
