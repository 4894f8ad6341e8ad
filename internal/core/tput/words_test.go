package tput

import (
	"slices"
	"strconv"
	"strings"
	"testing"
)

func FuzzWords(f *testing.F) {
	f.Add(" cup\t-12 0x1f\r\n017 x 3")
	f.Fuzz(func(t *testing.T, line string) {
		words := Split(make([]string, (len(line)+1)/2), line)
		isBlank := func(r rune) bool { return strings.ContainsRune(" \t\n\v\f\r", r) }
		if want := strings.FieldsFunc(line, isBlank); !slices.Equal(words, want) {
			t.Errorf("got %q, want %q", words, want)
		}
		for _, word := range words {
			// Go has more forms of number than C, and C's lowest has no positive twin.
			want, err := strconv.ParseInt(word, 0, 31)
			got := ParseNumber(word)
			if err == nil && !strings.ContainsAny(word, "_bBoO") && int64(got) != want {
				t.Errorf("%q gives %d", word, got)
			}
		}
	})
}
