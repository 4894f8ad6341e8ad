package tests

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/internal/testenv"
)

func (v *variant) archive(t *testing.T) string { return v.directory(t) + "/libtermcap.a" }

func checkArchive(t *testing.T, v *variant) {
	nm := strings.TrimSpace(run(t, v.cc, "-print-prog-name=nm"))
	defined := strings.Fields(run(t, nm, "--extern-only", "--defined-only", "--format=just-symbols", v.archive(t)))
	if diff := cmp.Diff(strings.Fields(publicSymbols), slices.Sorted(slices.Values(defined))); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	if needs := run(t, nm, "--undefined-only", v.archive(t)); strings.Contains(needs, " dl") || strings.Contains(needs, "pthread") {
		t.Errorf("the archive needs:\n%s", needs)
	}
	for _, flag := range []string{"-fcommon", "-fno-common"} {
		if got := output(t, command(t, nil, v.linkStatically(t, "own.c", flag)...)); got != "own tparm, own tparam, \x1b[A, \x1b[2;2H\n" {
			t.Errorf("%s: a program with its own definitions prints %q", flag, got)
		}
	}
	plugin := compile(t, v.cc, "consumer.c", "-fPIC", "-shared", "-I"+v.directory(t)+"/include", v.archive(t), "-Wl,-z,text")
	words := append(slices.Clone(v.emulator), compile(t, v.cc, "mixed.c", "-DPLUGIN_HOST"), plugin)
	if got := output(t, command(t, nil, words...)); got != consumerPrints {
		t.Errorf("a plug-in prints %q", got)
	}
}

func TestArchive(t *testing.T) { checkArchive(t, standard) }

// writeGoHost returns the directory of a Go module, named host, that calls the library through cgo and prints "1 256".
func writeGoHost(t *testing.T) string {
	directory := t.TempDir()
	testenv.WriteFile(t, directory+"/go.mod", "module host\n\ngo 1.26\n")
	testenv.WriteFile(t, directory+"/main.go", `package main

// #include <termcap.h>
import "C"

import ("fmt"; "runtime")

func main() {
	found := C.tgetent(nil, C.CString("xterm-ghostty"))
	for range 100 {
		runtime.GC()
		C.tgetstr(C.CString("cm"), nil)
	}
	fmt.Print(found, C.tgetnum(C.CString("Co")))
}
`)
	return directory
}

func TestArchiveInAGoProgram(t *testing.T) {
	t.Parallel()
	directory := writeGoHost(t)
	env := append(os.Environ(), "CGO_CPPFLAGS=-I"+standard.directory(t)+"/include", "CGO_LDFLAGS="+standard.archive(t))
	output(t, command(t, env, "go", "build", "-C", directory))
	if got := output(t, command(t, nil, directory+"/host")); got != "1 256" {
		t.Errorf("it prints %q", got)
	}
	if got := run(t, "go", "version", "-m", directory+"/host"); !strings.Contains(got, "path\thost\n") {
		t.Errorf("it is taken for:\n%s", got)
	}
}

func TestStaticReadlineInAnEmptyChroot(t *testing.T) {
	testenv.Need(t, "libreadline-dev", "/usr/lib/*/libreadline.a")
	chroot := []string{"unshare", "--root"}
	if os.Geteuid() != 0 {
		chroot = []string{"unshare", "--map-root-user", "--root"}
	}
	if exec.Command(chroot[0], append(chroot[1:], "/", "true")...).Run() != nil {
		testenv.Skip(t, "this user cannot change the root directory")
	}
	// readline's own use of getpwnam draws a warning.
	root := t.TempDir()
	run(t, "cp", standard.link(t, "editline.c", "-DSTATIC", "-static", "-lreadline")[0], root)
	checkLineEditor(t, append(chroot, root, "/editline"))
}
