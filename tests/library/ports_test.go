//go:build ports

package library

import (
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func TestPortsKeepThePromises(t *testing.T) {
	rig.OnEachPort(t, func(t *testing.T, v *rig.Variant) {
		t.Run("host", func(t *testing.T) { checkLinkedHosts(t, v) })
		t.Run("static", func(t *testing.T) { checkStaticHosts(t, v) })
		t.Run("archive", func(t *testing.T) { checkArchive(t, v) })
		t.Run("dlopen", func(t *testing.T) { rig.CheckPromises(t, v, rig.PluginHost(t, v)) })
		t.Run("many parents", func(t *testing.T) { checkManyParents(t, v) })
	})
}

func TestPortsAnswerAsNcurses(t *testing.T) {
	rig.OnEachPort(t, func(t *testing.T, v *rig.Variant) {
		checkInstalledParity(t, v)
		checkFormatParity(t, v)
	})
}

func TestPortsTrace(t *testing.T) {
	rig.OnEachPort(t, func(t *testing.T, v *rig.Variant) { checkTrace(t, v.Link(t, "query.c")) })
}

func TestPortsHaveWholeBuiltinEntries(t *testing.T) {
	rig.OnEachPort(t, func(t *testing.T, v *rig.Variant) { checkBuiltinEntries(t, v, 10) })
}

func TestPortUnsignedSpeed(t *testing.T) {
	t.Parallel()
	if header := testenv.ReadFile(t, rig.WideSpeed.Directory(t)+"/include/termcap.h"); !strings.Contains(header, "extern unsigned ospeed;") {
		t.Error("the header's ospeed is not unsigned")
	}
	for _, flag := range []string{"-pie", "-no-pie", "-DOWN_VARIABLES"} {
		cmd := rig.HostCommand(t, rig.WideSpeed, rig.WideSpeed.Link(t, "host.c", "-fPIE", flag), "shared_variables", "true")
		if got, err := cmd.CombinedOutput(); err != nil || len(got) > 0 {
			t.Errorf("%s: %v\n%s", flag, err, got)
		}
	}
}

func TestPortWithoutAnyDatabase(t *testing.T) {
	rig.Long(t)
	for _, name := range []string{"xterm-256color", "tmux-256color", "xterm-kitty", "screen.xterm-256color", "screen-256color-bce",
		"xterm-termite", "mintty", "iTerm2.app", "nsterm", "mlterm-256color", "gnome-256color", "vscode", "foot-extra"} {
		rig.NoSystemPaths.Check(t, []string{"TERM=" + name}, "ent "+name+" goto @cm 9 4 num Co", `1 | "\033[5;10H" | 256`)
	}
	rig.NoSystemPaths.Check(t, []string{"TERMCAP=t:it#3:tc=unknown:"}, "ent unknown ent t num co ent hurd", "0 | 1 | 80 | 1")
	rig.NoSystemPaths.Check(t, nil, "ent unheard-of", "-1")
	rig.NoSystemPaths.Check(t, []string{"TERMINFO=" + t.TempDir()}, "ent unheard-of", "0")
}
