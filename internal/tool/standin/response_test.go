package standin

import (
	"slices"
	"strings"
	"testing"

	"libtermcap/tests/testenv"
)

func TestResponseFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	testenv.WriteFile(t, "outer", "a 'b c'\r\n\"d\\\"e\" f\\ g '' @inner @inner @absent")
	testenv.WriteFile(t, "inner", "-l\"tin\"fo")
	got, err := ExpandResponseFiles([]string{"-o", "@outer"})
	if want := []string{"-o", "a", "b c", `d"e`, "f g", "", "-ltinfo", "-ltinfo", "@absent"}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
	testenv.WriteFile(t, "inner", "@./outer")
	if _, err := ExpandResponseFiles([]string{"@outer"}); err == nil || !strings.Contains(err.Error(), "includes itself") {
		t.Errorf("got %v", err)
	}
}

func FuzzWords(f *testing.F) {
	f.Add(`a "b \" c" 'd'\`)
	f.Fuzz(func(t *testing.T, text string) {
		if words := splitWords(text); !slices.Equal(splitWords(joinWords(words)), words) {
			t.Errorf("%q do not come back", words)
		}
	})
}
