package build

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// checkTrap plants a bounds check that fails for one name. The process must die in the trap, and
// nowhere else.
func checkTrap(t *testing.T, v *rig.Variant) {
	source := rig.CopyOfSource(t)
	rig.ReplaceIn(t, source+"/internal/core/search/search.go", plantingPlace,
		"planted(name)\n"+plantingPlace)
	testenv.WriteFile(t, source+"/internal/core/search/planted.go",
		"package search\nvar b byte\n"+
			"func planted(name string) { if len(name) == 99 { b = systemTermcap[len(name)*99] } }")
	rig.Run(t, append([]string{"make", "-C", source, "build/libtermcap.so.2", "CC=" + v.CC},
		v.Settings...)...)

	preload := "LD_PRELOAD=" + source + "/build/libtermcap.so.2"
	words := append(v.Link(t, "query.c"), "ent", strings.Repeat("x", 99))
	if v.Emulator != nil {
		words = slices.Insert(words, 1, "-E", preload)
	} else {
		words = slices.Insert(words, 0, "env", preload)
	}
	cmd := rig.Command(t, nil, append([]string{"sh", "-c", `ulimit -c 0 && exec "$@"`, "sh"},
		words...)...)
	err := cmd.Run()
	if err == nil || cmd.ProcessState.Sys().(syscall.WaitStatus).Signal() != syscall.SIGILL {
		t.Errorf("the process ends with %v", err)
	}
	if v == rig.Standard {
		testenv.Need(t, "gdb", "gdb")
		trace := rig.Output(t, rig.Command(t, nil, append([]string{"gdb", "-nx", "-batch", "-ex",
			"run", "-ex", "backtrace", "--args"}, words...)...))
		requireFrames(t, trace, "libtermcap_trap", "search.planted", "planted.go:3", " tgetent (",
			" main (")
	}
}

func TestFailedBoundsCheckGoesToTheTrap(t *testing.T) {
	t.Parallel()
	checkTrap(t, rig.Standard)
}

const mostKiB, mostOnAMD64 = 320, 248

func checkSize(t *testing.T, v *rig.Variant) {
	library := v.StrippedKiB(t, v.Library(t))
	growth := v.StrippedKiB(t, v.LinkStatically(t, "start.c")[len(v.Emulator)]) - v.StrippedKiB(t,
		rig.Compile(t, v.CC, "start.c", "-DEMPTY", "-static"))
	t.Logf("%s: the library has %d KiB, and a static program grows by %d", v.Name, library, growth)
	if v == rig.Standard && runtime.GOARCH == "amd64" && library > mostOnAMD64 {
		t.Errorf("the library is over %d KiB", mostOnAMD64)
	}
	if library > mostKiB || growth > mostKiB || strings.Contains(v.Log(t), "not pruned") {
		t.Errorf("one is over %d KiB:\n%s", mostKiB, v.Log(t))
	}
}

// Root may lock any amount, so the program runs as another user.
func TestLockedMemoryFitsFiveMiB(t *testing.T) {
	script := `ulimit -l 5120 && exec "$@"`
	cmd := rig.Command(t, nil, "sh", "-c", script, "sh", rig.Standard.Link(t, "lock.c")[0])
	if os.Geteuid() == 0 {
		os.Chmod(filepath.Dir(cmd.Args[len(cmd.Args)-1]), 0o755)
		cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: 65534,
			Gid: 65534}}
	}
	rig.Output(t, cmd)
}

// requireFrames looks in gdb's output for a backtrace that has some texts in order, and no unknown
// frame.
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
	module := strings.TrimSpace(rig.Run(t, "go", "list", "-m"))
	decode, _, _ := strings.Cut(testenv.ReadFile(t, "../pkg/tinfo/decode.go"), "func Decode(")
	for _, c := range []struct{ flag, function, place string }{
		{"-O2", module + "/pkg/tinfo.Decode", fmt.Sprint("decode.go:",
			strings.Count(decode, "\n")+1)},
		// This program needs its frame pointer back.
		{"-O0", module + "/pkg/tinfo.Decode", "decode.go:"},
		// Nearly all of this function's package is gone.
		{"-O2", "runtime.memmove", "memmove_"},
	} {
		words := []string{"gdb", "-nx", "-batch", "-ex", "set breakpoint pending on", "-ex",
			"break " + c.function,
			"-ex", "run", "-ex", "backtrace", "--args", rig.Standard.Link(t, "query.c", c.flag)[0],
			"ent", "vt100"}
		requireFrames(t, rig.Output(t, rig.Command(t, nil, words...)), c.function, c.place,
			"search.go:", "core_search", " tgetent (", " main (")
	}
}

// checkBacktrace crashes in the core, where only the unwind tables can lead gdb back to the caller.
func checkBacktrace(t *testing.T, v *rig.Variant) {
	directory := t.TempDir()
	strip := strings.TrimSpace(rig.Run(t, v.CC, "-print-prog-name=strip"))
	rig.Run(t, strip, "-o", directory+"/libtermcap.so.2", v.Library(t))
	shared := rig.Compile(t, v.CC, "crash.c", directory+"/libtermcap.so.2", "-Wl,-rpath,"+directory)
	for _, program := range []string{shared, v.LinkStatically(t, "crash.c")[len(v.Emulator)]} {
		gdb := []string{"gdb", "-nx", "-batch", "-ex", "run", "-ex", "backtrace", program}
		if v.Emulator != nil {
			testenv.Need(t, "gdb-multiarch", "gdb-multiarch")
			socket := t.TempDir() + "/s"
			if err := rig.Command(t, nil, slices.Concat(v.Emulator,
				[]string{"-g", socket, program})...).Start(); err != nil {
				t.Fatal(err)
			}
			gdb = []string{"sh", "-c", `until [ -S "$0" ]; do sleep 0.1; done; exec "$@"`, socket,
				"gdb-multiarch", "-nx", "-batch",
				"-ex", "set sysroot " + v.Emulator[2], "-ex", "set solib-search-path " + directory,
				"-ex", "target remote " + socket,
				"-ex", "continue", "-ex", "backtrace", program}
		}
		_, trace, _ := strings.Cut(rig.Output(t, rig.Command(t, nil, gdb...)), "\n#0")
		if !regexp.MustCompile(`(?s)#2 .* tgetent \(.*\n#\d+ .* main \(`).MatchString(trace) ||
			strings.Contains(trace, "Backtrace stopped") {
			t.Errorf("the backtrace is:\n#0%s", trace)
		}
	}
}

func TestBacktraceNeedsNoDebuggingInformation(t *testing.T) {
	testenv.Need(t, "gdb", "gdb")
	checkBacktrace(t, rig.Standard)
}
