package handover

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func mockTerminfo(t *testing.T, cc, layout string) string {
	return rig.Compile(t, cc, "mock_terminfo.c", layout, "-fPIC", "-shared", "-Wl,-Bsymbolic-functions")
}

// pluginDirectory holds copies of a small library, which the loader takes for different ones.
func pluginDirectory(t *testing.T, cc string) string {
	plugin, directory := testenv.ReadFile(t, rig.Compile(t, cc, "bare_tputs.c", "-fPIC", "-shared")), t.TempDir()
	for i := range 300 {
		testenv.WriteFile(t, fmt.Sprintf("%s/%d.so", directory, i), plugin)
	}
	return directory
}

func TestCallsWhileTheLoaderIsBusy(t *testing.T) {
	rig.NeedNcurses(t)
	// With these settings, freed memory is unmapped or overwritten at once.
	env := []string{"PLUGINS=" + pluginDirectory(t, "cc"), "MALLOC_MMAP_THRESHOLD_=0", "MALLOC_PERTURB_=165"}
	program := rig.Standard.Link(t, "loader.c")
	for _, name := range strings.Fields(rig.Output(t, rig.Command(t, nil, program...))) {
		t.Run(name, func(t *testing.T) {
			for _, library := range []string{"libtinfo.so.6", mockTerminfo(t, "cc", "-DREENTRANT")} {
				rig.Output(t, rig.Command(t, append(env, "TERMINFO_LIBRARY="+library), append(program, name)...))
			}
		})
	}

	env = append(env, "TERMINFO_LIBRARY=libtinfo.so.6", "LD_PRELOAD="+rig.Standard.Library(t))
	overNcurses := rig.Compile(t, "cc", "loader.c", "-ltinfo")
	for _, name := range []string{"keeps_dlerror", "first_calls_race", "fork_while_lock_is_held", "handler_with_their_entry"} {
		t.Run(name+" preloaded", func(t *testing.T) { rig.Output(t, rig.Command(t, env, overNcurses, name)) })
	}
}

func TestPreloadedOverOtherTerminfoLibraries(t *testing.T) {
	for _, layout := range []string{"-DUSUAL", "-DREENTRANT", "-DFOREIGN"} {
		for _, c := range []struct{ use, sources, loads, want string }{
			{"-DIMPORTS", "", "xterm-256color", "1 99 99|"},
			{"-DTERMCAP_ONLY", "", "+xterm xterm-256color +xterm vt100", "0 99|1 99|0 99|1 -1|"},
			{"-DTERMCAP_ONLY", "", "mock-own xterm-256color nothing", "1 99|1 256|0 256|"},
			// No file has this name. It is built in, but the library's own entry is better.
			{"-DTERMCAP_ONLY", "", "xterm-termite", "1 99|"},
			{"-DIMPORTS", "", "xterm-termite", "1 99 99|"},
			{"-DTERMCAP_ONLY", "builtin,terminfo", "xterm-termite mock-own", "1 256|1 99|"},
			{"-DTERMCAP_ONLY", "termcap,builtin", "xterm-termite", "1 256|"},
			// A name that only ncurses knows must not replace the entry, where terminfo is not a
			// source.
			{"-DTERMCAP_ONLY", "builtin", "mock-own vt52 mock-own +xterm mock-own", "-1 -1|1 -1|-1 -1|0 99|-1 99|"},
		} {
			program := rig.Compile(t, "cc", "mock_user.c", c.use, mockTerminfo(t, "cc", layout))
			env := []string{"LD_PRELOAD=" + rig.Standard.Library(t), "TERMCAP_SOURCES=" + c.sources}
			if got := rig.Output(t, rig.Command(t, env, slices.Concat([]string{program}, strings.Fields(c.loads))...)); got != c.want {
				t.Errorf("%s, %+v: got %q", layout, c, got)
			}
		}
	}
}
