package handover

import (
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// Each case must work with ncurses alone too, which shows that it is a fair one.
func TestPluginsThatUseNcurses(t *testing.T) {
	t.Parallel()
	rig.NeedNcurses(t)
	testenv.Need(t, "libtinfo5", "/lib/*/libtinfo.so.5")
	const six, five = "-l:libtinfo.so.6", "-l:libtinfo.so.5"
	for _, c := range []struct {
		name, test, does, host string
		plugins                []string
	}{
		{"first call in a destructor", "opens", "load at close", "-lm", []string{six}},
		{"a constructor joins a thread", "opens", "join", "-lm", []string{six}},
		{"the entry is read later", "reads", "", six, []string{six}},
		{"a plug-in has the other ncurses", "keeps", "", six, []string{five}},
		{"the host has the older ncurses", "keeps", "", five, []string{six}},
		{"two plug-ins have one each", "uses", "", "-lm", []string{six, five}},
		{"both are there from the start", "uses", "", six + " " + five, []string{five, six}},
		{"the caller is hidden", "jumps", "", six, []string{five}},
	} {
		words := []string{rig.Compile(t, "cc", "plugin_host.c", strings.Fields("-Wl,--no-as-needed "+c.host)...), c.test}
		for _, ncurses := range c.plugins {
			words = append(words, rig.Compile(t, "cc", "plugin.c", "-fPIC", "-shared", ncurses))
		}
		for _, threads := range []string{"UNUSED=", "THREADED=1"} {
			for _, preload := range []string{"", rig.Standard.Library(t)} {
				env := []string{threads, "LD_PRELOAD=" + preload, "PLUGIN_DOES=" + c.does}
				if got, err := rig.Command(t, env, words...).CombinedOutput(); err != nil {
					t.Errorf("%s, with %q: %v\n%s", c.name, env, err, got)
				}
			}
		}
	}
}

func TestLockIsTakenOverOnlyWhenAbandoned(t *testing.T) {
	rig.NeedNcurses(t)
	program := rig.Compile(t, "cc", "stalled.c", "-rdynamic", "-ltinfo")
	for _, name := range []string{"slow", "jump", "jump and wait", "jump and spin", "exit"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			rig.Output(t, rig.Command(t, []string{"LD_PRELOAD=" + rig.Standard.Library(t), "TERMCAP=mine:it#3:"}, program, name))
		})
	}
}
