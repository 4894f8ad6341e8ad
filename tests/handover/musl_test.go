//go:build ports

package handover

import (
	"testing"

	"libtermcap/tests/rig"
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
