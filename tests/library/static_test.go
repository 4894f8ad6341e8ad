package library

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func checkArchive(t *testing.T, v *rig.Variant) {
	nm := strings.TrimSpace(rig.Run(t, v.CC, "-print-prog-name=nm"))
	defined := strings.Fields(rig.Run(t, nm, "--extern-only", "--defined-only", "--format=just-symbols", v.Archive(t)))
	if diff := cmp.Diff(rig.ReleasedSymbols(t, "libtermcap2"), slices.Sorted(slices.Values(defined))); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	if needs := rig.Run(t, nm, "--undefined-only", v.Archive(t)); strings.Contains(needs, " dl") || strings.Contains(needs, "pthread") {
		t.Errorf("the archive needs:\n%s", needs)
	}
	for _, flag := range []string{"-fcommon", "-fno-common"} {
		if got := rig.Output(t, rig.Command(t, nil, v.LinkStatically(t, "own.c", flag)...)); got != "own tparm, own tparam, \x1b[A, \x1b[2;2H\n" {
			t.Errorf("%s: a program with its own definitions prints %q", flag, got)
		}
	}
	plugin := rig.Compile(t, v.CC, "consumer.c", "-fPIC", "-shared", "-I"+v.Directory(t)+"/include", v.Archive(t), "-Wl,-z,text")
	words := append(slices.Clone(v.Emulator), rig.Compile(t, v.CC, "mixed.c", "-DPLUGIN_HOST"), plugin)
	if got := rig.Output(t, rig.Command(t, nil, words...)); got != rig.ConsumerPrints {
		t.Errorf("a plug-in prints %q", got)
	}
}

func TestArchive(t *testing.T) { checkArchive(t, rig.Standard) }

func TestArchiveInAGoProgram(t *testing.T) {
	t.Parallel()
	directory := rig.WriteGoHost(t)
	env := append(os.Environ(), "CGO_CPPFLAGS=-I"+rig.Standard.Directory(t)+"/include", "CGO_LDFLAGS="+rig.Standard.Archive(t))
	rig.Output(t, rig.Command(t, env, "go", "build", "-C", directory))
	if got := rig.Output(t, rig.Command(t, nil, directory+"/host")); got != "1 256" {
		t.Errorf("it prints %q", got)
	}
	if got := rig.Run(t, "go", "version", "-m", directory+"/host"); !strings.Contains(got, "path\thost\n") {
		t.Errorf("it is taken for:\n%s", got)
	}
}

func TestStaticReadlineInAnEmptyChroot(t *testing.T) {
	testenv.Need(t, "libreadline-dev", "/usr/lib/*/libreadline.a")
	// readline's own use of getpwnam draws a warning.
	root := t.TempDir()
	rig.Run(t, "cp", rig.Standard.Link(t, "editline.c", "-DSTATIC", "-static", "-lreadline")[0], root)
	rig.CheckLineEditor(t, append(rig.Chroot(t, root), "/editline"))
}
