//go:build ports

package build

import (
	"os"
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func TestPortChoosingTheBuiltinEntries(t *testing.T) {
	t.Parallel()
	testenv.NeedFullTerminfo(t)
	build, file := t.TempDir(), testenv.TempFile(t,
		"mine|also-mine|m m, it#3, use=vt100,\nother, am,\n")
	rig.MakeIn(t, build, nil, build+"/libtermcap.so.2", "tput", "BUILTINS=mine xterm-ghostty adm3a",
		"BUILTINS_FROM="+file)
	const script = `for name in also-mine xterm-ghostty adm3a vt100 other screen.x; do
		$0 -T$name it 2>&- || echo none
	done`
	got := rig.Output(t, rig.Command(t, []string{"TERMCAP_SOURCES=builtin"}, "sh", "-c", script,
		build+"/commands/tput"))
	if got != "3\n8\n-1\nnone\nnone\nnone\n" {
		t.Errorf("got %q", got)
	}

	printed, err := rig.Command(t, os.Environ(), "make", "-C", "..", "BUILD="+build, "tput",
		"BUILTINS=nowhere").CombinedOutput()
	if err == nil || !strings.Contains(string(printed), `terminal "nowhere"`) {
		t.Errorf("an unknown name gives %v:\n%s", err, printed)
	}
}
