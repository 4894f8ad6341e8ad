//go:build ports

package handover

import (
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func TestPortMuslHandlersWhileTheLoaderIsBusy(t *testing.T) {
	v := rig.Musl(t)
	env := []string{"PLUGINS=" + pluginDirectory(t, v.CC), "TERMINFO_LIBRARY=" + mockTerminfo(t, v.CC, "-DUSUAL")}
	for _, name := range []string{"handler_with_no_entry", "handler_with_our_entry", "handler_with_their_entry", "handler_loads",
		"follows_among_many_plugins", "first_calls_race"} {
		t.Run(name, func(t *testing.T) { rig.Output(t, rig.Command(t, env, append(v.Link(t, "loader.c"), name)...)) })
	}
}

func TestPortMuslProgramInheritsAGlibcBuild(t *testing.T) {
	musl := rig.Musl(t)
	hardened := &rig.Variant{Name: "hardened", CC: "cc", Settings: []string{"CFLAGS=-O2 -D_FORTIFY_SOURCE=3 -fstack-protector-strong"}}
	for _, v := range []*rig.Variant{rig.Standard, hardened} {
		env := []string{"LD_PRELOAD=" + v.Library(t)}
		rig.Output(t, rig.Command(t, env, rig.Compile(t, musl.CC, "start.c", "-DEMPTY")))
		musl.Check(t, env, "ent vt100 num it", "1 | 8")
	}
}

// lld's -z rodynamic leaves the loader no place to put the address of its list.
func TestPortProgramWithAReadOnlyDynamicSection(t *testing.T) {
	testenv.Need(t, "lld-14", "/usr/lib/llvm-14/bin/ld.lld")
	rig.NeedNcurses(t)
	program := rig.Compile(t, "cc", "mixed.c", "-DFUNCTION", "-B/usr/lib/llvm-14/bin", "-fuse-ld=lld", "-Wl,-z,rodynamic", "-ltinfo")
	env := []string{"LD_PRELOAD=" + rig.Standard.Library(t), "TERMCAP=vt100:it#3:"}
	if got := rig.Output(t, rig.Command(t, env, program)); got != "3 8\n" {
		t.Errorf("got %q", got)
	}
}
