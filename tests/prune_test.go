package tests

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"libtermcap/internal/testenv"
)

// checkTrap plants a bounds check that fails for one name. The process must die in the trap, and nowhere else.
func checkTrap(t *testing.T, v *variant) {
	source := copyOfSource(t)
	replaceIn(t, source+"/internal/core/search/search.go", plantingPlace, "planted(name)\n"+plantingPlace)
	testenv.WriteFile(t, source+"/internal/core/search/planted.go",
		"package search\nvar b byte\nfunc planted(name string) { if len(name) == 99 { b = systemTermcap[len(name)*99] } }")
	run(t, append([]string{"make", "-C", source, "build/libtermcap.so.2", "CC=" + v.cc}, v.settings...)...)

	preload := "LD_PRELOAD=" + source + "/build/libtermcap.so.2"
	words := append(v.link(t, "query.c"), "ent", strings.Repeat("x", 99))
	if v.emulator != nil {
		words = slices.Insert(words, 1, "-E", preload)
	} else {
		words = slices.Insert(words, 0, "env", preload)
	}
	cmd := command(t, nil, append([]string{"sh", "-c", `ulimit -c 0 && exec "$@"`, "sh"}, words...)...)
	if err := cmd.Run(); err == nil || cmd.ProcessState.Sys().(syscall.WaitStatus).Signal() != syscall.SIGILL {
		t.Errorf("the process ends with %v", err)
	}
	if v == standard {
		testenv.Need(t, "gdb", "gdb")
		trace := output(t, command(t, nil, append([]string{"gdb", "-nx", "-batch", "-ex", "run", "-ex", "backtrace", "--args"}, words...)...))
		requireFrames(t, trace, "libtermcap_trap", "search.planted", "planted.go:3", " tgetent (", " main (")
	}
}

func TestFailedBoundsCheckGoesToTheTrap(t *testing.T) {
	t.Parallel()
	checkTrap(t, standard)
}

// The planted fault does what an unforeseen Go release might do: it leaves out data that the core reads.
func TestSmokeTestCatchesTooMuchPruning(t *testing.T) {
	t.Parallel()
	source, root := copyOfSource(t), t.TempDir()
	run(t, "make", "-C", source, "build/libtermcap.so.2")
	replaceIn(t, source+"/internal/bridge/link/live.go", "return descriptorHeader", "return descriptorHeader / 2")
	got, err := command(t, os.Environ(), "make", "-C", source, "install", "DESTDIR="+root).CombinedOutput()
	left, _ := filepath.Glob(source + "/build/libtermcap*")
	left = append(left, filesUnder(t, root)...)
	if err == nil || !strings.Contains(string(got), "SMOKE") || len(left) > 0 {
		t.Errorf("got %v, and %q are left:\n%s", err, left, got)
	}
}

func (v *variant) strippedKiB(t *testing.T, file string) int {
	stripped := t.TempDir() + "/stripped"
	run(t, strings.TrimSpace(run(t, v.cc, "-print-prog-name=strip")), "--strip-unneeded", "-o", stripped, file)
	return len(testenv.ReadFile(t, stripped)) >> 10
}

const mostKiB = 512

func checkSize(t *testing.T, v *variant) {
	library := v.strippedKiB(t, v.library(t))
	growth := v.strippedKiB(t, v.linkStatically(t, "start.c")[len(v.emulator)]) - v.strippedKiB(t, compile(t, v.cc, "start.c", "-DEMPTY", "-static"))
	t.Logf("%s: the library has %d KiB, and a static program grows by %d", v.name, library, growth)
	if library > mostKiB || growth > mostKiB || strings.Contains(v.log, "not pruned") {
		t.Errorf("one is over %d KiB:\n%s", mostKiB, v.log)
	}
}

func TestOnlyTestedGoReleasesArePruned(t *testing.T) {
	t.Parallel()
	checkSize(t, standard)
	if info := run(t, "go", "version", "-m", standard.library(t)); !strings.Contains(info, "golang.org/x/sys") {
		t.Errorf("the build information is gone:\n%s", info)
	}
	untested := &variant{name: "untested", cc: "cc", settings: []string{"BRIDGE_TESTED_GO=go1.2"}}
	if size := untested.strippedKiB(t, untested.library(t)); size <= mostKiB || !strings.Contains(untested.log, "is not pruned") {
		t.Errorf("with an untested release it has %d KiB:\n%s", size, untested.log)
	}
	checkNoTLS(t, untested)
	checkPromises(t, untested, pluginHost(t, untested))
}

// Root may lock any amount, so the program runs as another user.
func TestLockedMemoryFitsFiveMiB(t *testing.T) {
	script := `ulimit -l 5120 && exec "$@"`
	cmd := command(t, nil, "sh", "-c", script, "sh", standard.link(t, "lock.c")[0])
	if os.Geteuid() == 0 {
		os.Chmod(filepath.Dir(cmd.Args[len(cmd.Args)-1]), 0o755)
		cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: 65534, Gid: 65534}}
	}
	output(t, cmd)
}

// requireFrames looks in gdb's output for a backtrace that has some texts in order, and no unknown frame.
func requireFrames(t *testing.T, trace string, texts ...string) {
	t.Helper()
	_, rest, _ := strings.Cut(trace, "#0")
	for _, text := range texts {
		var found bool
		_, rest, found = strings.Cut(rest, text)
		if !found || strings.Contains(trace, "?? ()") {
			t.Fatalf("no clean path to %q:\n%s", text, trace)
		}
	}
}

func TestDebuggerUnwindsThroughTheBridge(t *testing.T) {
	testenv.Need(t, "gdb", "gdb")
	decode, _, _ := strings.Cut(testenv.ReadFile(t, "../pkg/tinfo/decode.go"), "func Decode(")
	for _, c := range []struct{ flag, function, place string }{
		{"-O2", "libtermcap/pkg/tinfo.Decode", fmt.Sprint("decode.go:", strings.Count(decode, "\n")+1)},
		{"-O0", "libtermcap/pkg/tinfo.Decode", "decode.go:"}, // This program needs its frame pointer back.
		{"-O2", "runtime.memmove", "memmove_"},               // Nearly all of this function's package is gone.
	} {
		words := []string{"gdb", "-nx", "-batch", "-ex", "set breakpoint pending on", "-ex", "break " + c.function,
			"-ex", "run", "-ex", "backtrace", "--args", standard.link(t, "query.c", c.flag)[0], "ent", "vt100"}
		requireFrames(t, output(t, command(t, nil, words...)), c.function, c.place, "search.go:", "core_search", " tgetent (", " main (")
	}
}
