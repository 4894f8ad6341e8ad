package programs

import (
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func TestRelinkedLineEditors(t *testing.T) {
	for debianPackage, libraries := range map[string][]string{
		"libreadline-dev": {"-l:libreadline.a"},
		"libedit-dev":     {"-l:libedit.a", "-lbsd"},
	} {
		t.Run(debianPackage, func(t *testing.T) {
			testenv.Need(t, debianPackage, "/usr/lib/*/"+strings.TrimPrefix(libraries[0], "-l:"))
			rig.CheckLineEditor(t, rig.Standard.Link(t, "editline.c", libraries...))
		})
	}
}

func TestConfigureProbe(t *testing.T) {
	probe := rig.Standard.Link(t, "probe.c")
	rig.Output(t, rig.Command(t, nil, probe...))
	if libraries := rig.Run(t, "ldd", probe[0]); !strings.Contains(libraries, rig.Standard.Library(t)) {
		t.Errorf("the probe is linked with:\n%s", libraries)
	}
}

func TestOldStyleCaller(t *testing.T) {
	const entry = "old:co#72:cm=2=%.%.:"
	for _, flag := range []string{"-fcommon", "-fno-common"} {
		got := rig.Output(t, rig.Command(t, []string{"TERMCAP=" + entry}, rig.Standard.Link(t, "oldstyle.c", "-std=c89", flag)...))
		if want := entry + " 72 =\x01\x01^<~~"; got != want {
			t.Errorf("%s: got %q, want %q", flag, got, want)
		}
	}
}
