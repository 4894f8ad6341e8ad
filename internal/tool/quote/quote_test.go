package quote

import (
	"os/exec"
	"testing"
)

func TestShellWordsComeBackWhole(t *testing.T) {
	for _, text := range []string{"plain", "", "a b", "$(id)`id`;'\"\\", "~x", "\x1b]0;%s\x9b\n!"} {
		word := Shell(text)
		if got, err := exec.Command("sh", "-c", "printf %s "+word).Output(); err != nil || string(got) != text || Printable(word) != word {
			t.Errorf("%q is quoted as %s, which gives %q, %v", text, word, got, err)
		}
	}
}
