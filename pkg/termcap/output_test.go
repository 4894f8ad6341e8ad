package termcap_test

import (
	"bufio"
	"errors"
	"strings"
	"testing"

	"libtermcap/pkg/termcap"
)

func TestPutAvoidsBytesThatADriverSwallows(t *testing.T) {
	entry, err := termcap.Parse([]byte(`t:cm=\EY%.%.:cs=\EY%.%.:up=U:bc=L:`), "t")
	if err != nil {
		t.Fatal(err)
	}
	format, _ := entry.Str("cm")
	for _, cell := range [][2]int{{0, 0}, {4, 10}, {10, 5}, {1, 2}} {
		var out strings.Builder
		want, _ := entry.Goto(format, cell[1], cell[0])
		if err := entry.Put(&out, "cm", cell[0], cell[1]); err != nil || out.String() != want ||
			strings.ContainsAny(want, "\x00\x04\n") {
			t.Errorf("%v: got %q, %v; want %q", cell, &out, err, want)
		}
	}
	var out strings.Builder
	if err := entry.Put(&out, "cs", 4, 10); err != nil || out.String() != "\x1bY\x04\n" {
		t.Errorf("a string that is no move gives %q, %v", &out, err)
	}
	if err := entry.Put(&out, "cm", 4, "ten"); !errors.Is(err, termcap.ErrFormat) {
		t.Errorf("a column that is no number gives %v", err)
	}
}

func TestPauseFlushesTheWriter(t *testing.T) {
	entry, err := termcap.Parse([]byte("t:NP:vb=on$<1/>off:"), "t")
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	if err := entry.Put(bufio.NewWriter(&out), "vb"); err != nil || out.String() != "on" {
		t.Errorf("at the pause the terminal has %q, %v", &out, err)
	}
}

func TestPutByTerminfosNameGivesAHint(t *testing.T) {
	entry, err := termcap.Parse([]byte("t:cm=%d%d:cl=x:"), "t")
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	err = entry.Put(&out, "cup", 1, 2)
	if !errors.Is(err, termcap.ErrNoCapability) || !strings.Contains(err.Error(), "TerminfoPut") {
		t.Errorf("got %v", err)
	}
	if err := entry.Put(&out, "cl", 1, 2); err != nil || out.String() != "x" {
		t.Errorf("spare parameters give %q, %v", &out, err)
	}
}
