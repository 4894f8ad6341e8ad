package tinfo

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func FuzzEncode(f *testing.F) {
	f.Add("t|a terminal", "XY", "text", int32(80))
	f.Add("odd", "cup", strings.Repeat("x", 3000), int32(1<<24))
	f.Add("", "a", "", int32(0))
	f.Fuzz(func(t *testing.T, names, name, text string, number int32) {
		want := []Capability{
			{Kind: Flag, Name: "am"}, {Kind: Number, Name: "lines", Number: number}, {Kind: String, Name: "cup", Text: text},
			{Kind: String, Name: "el1", State: Cancelled},
			{name, "", Flag, 0, 0, true}, {name, "", Number, number, 0, true}, {name, text, String, 0, 0, true},
		}
		data, err := Encode(names, want)
		if err != nil || name == "" {
			return
		}
		e, err := Decode(data)
		if diff := cmp.Diff(want, e.Capabilities(data)); err != nil || string(e.Names) != names || diff != "" {
			t.Errorf("got %q, %v (-want +got):\n%s", e.Names, err, diff)
		}
	})
}

func TestEncodeErrors(t *testing.T) {
	for c, want := range map[Capability]error{
		{Kind: Flag, Name: "cup"}: ErrBadCapability, {Kind: Number, Name: "cols", Number: -1}: ErrBadCapability,
		{Kind: String, Name: "cr", Text: "\x00"}: ErrBadCapability, {Kind: 3}: ErrBadCapability,
		{Kind: String, Name: "cr", Text: strings.Repeat("x", MaxSize)}: ErrTooLarge, {Kind: Flag, Name: "am"}: nil,
	} {
		if _, err := Encode("t", []Capability{c}); err != want {
			t.Errorf("%.40v: got %v, want %v", c, err, want)
		}
	}
	if _, err := Encode(strings.Repeat("x", 512), nil); err != ErrNamesTooLong {
		t.Errorf("got %v", err)
	}
}
