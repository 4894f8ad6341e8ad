package standin

import (
	"slices"
	"testing"
)

func TestStaticLinkGetsTheStaticUnwinder(t *testing.T) {
	for _, arg := range []string{"-lgcc_s", "-lgcc_s_asneeded"} {
		if got := new(edit).staticForm(arg); !slices.Equal(got, []string{"-lgcc_eh"}) {
			t.Errorf("%s becomes %q", arg, got)
		}
	}
}
