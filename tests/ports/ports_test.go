//go:build ports

package ports

import (
	"slices"
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// storm runs the signal storm where a signal can come after any instruction, with the library in a
// directory.
func storm(t *testing.T, v *rig.Variant, directory string) error {
	words := slices.Insert(v.Link(t, "host.c"), len(v.Emulator), "-singlestep", "-E", "LD_PRELOAD="+directory+"/libtermcap.so.2")
	cmd := rig.HostCommand(t, v, words, "signal_storm", "ulimit -c 0")
	cmd.Env = append(cmd.Env, "STORM=20000")
	if strings.HasPrefix(v.Name, "arm64") { // with narrower vectors, most of a signal's frame is never written
		cmd.Env = append(cmd.Env, "QEMU_CPU=max,sve-default-vector-length=256")
	}
	return cmd.Run()
}

func TestPortsSurviveAStorm(t *testing.T) {
	for _, p := range rig.Ports {
		t.Run(p.Name, func(t *testing.T) {
			t.Parallel()
			v := p.Variant(t)
			if err := storm(t, v, v.Directory(t)); err != nil {
				t.Errorf("in a storm of signals: %v", err)
			}
		})
	}
}

func TestPortStormFindsUnpatchedPrologues(t *testing.T) {
	t.Parallel()
	const storeLink, moveStack = "\x9d\xfa\x3f\xa9", "\x9f\x02\x00\x91"
	v, directory := rig.Ports[0].Variant(t), t.TempDir()
	unpatched := strings.ReplaceAll(testenv.ReadFile(t, v.Library(t)), moveStack+storeLink, storeLink+moveStack)
	testenv.WriteFile(t, directory+"/libtermcap.so.2", unpatched)
	rig.Output(t, rig.HostCommand(t, v, slices.Insert(v.Link(t, "host.c"), 1, "-E", "LD_PRELOAD="+directory+"/libtermcap.so.2"), "one_thread", "true"))
	if storm(t, v, directory) == nil {
		t.Error("the library survives without the patch")
	}
}

func TestPortWithTheRuntime(t *testing.T) {
	t.Parallel()
	v := rig.Ports[5].Variant(t)
	v.Name, v.Settings = v.Name+"-runtime", append(v.Settings, "BRIDGE=runtime")
	rig.CheckInterface(t, v.Library(t))
	v.Check(t, []string{"TERMCAP=t:it#3:tc=xterm:"}, "ent t num it goto @cm 9 4", `1 | 3 | "\033[5;10H"`)
}

func TestPortChangedGOARMRebuilds(t *testing.T) {
	t.Parallel()
	build, v := t.TempDir(), rig.Ports[1].Variant(t)
	for _, level := range []string{"GOARM=5", "GOARM=7"} {
		if got := rig.MakeIn(t, build, []string{level}, "GOARCH=arm", "CC="+v.CC, build+"/libtermcap.so.2"); !strings.Contains(got, "SMOKE") {
			t.Errorf("with %s, make prints %q", level, got)
		}
	}
}
