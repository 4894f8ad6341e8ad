package tests

import (
	"debug/elf"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/internal/testenv"
)

const publicSymbols = "BC PC UP ospeed tgetent tgetent_bufsize tgetflag tgetnum tgetstr tgoto tparam tparm tputs tputs_baud_rate"

func checkInterface(t *testing.T, library string) {
	file, err := elf.Open(library)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	symbols, _ := file.DynamicSymbols()
	var exported []string
	for _, s := range symbols {
		if s.Section != elf.SHN_UNDEF && elf.ST_BIND(s.Info) != elf.STB_LOCAL {
			exported = append(exported, s.Name+s.Version)
		}
		if s.Name == "ospeed" && s.Size != 2 {
			t.Errorf("ospeed has %d bytes", s.Size)
		}
	}
	slices.Sort(exported)
	if diff := cmp.Diff(strings.Fields(publicSymbols), exported); diff != "" {
		t.Errorf("exports (-want +got):\n%s", diff)
	}
	if soname, _ := file.DynString(elf.DT_SONAME); !slices.Equal(soname, []string{"libtermcap.so.2"}) {
		t.Errorf("soname %q", soname)
	}
	if needed, _ := file.ImportedLibraries(); len(needed) != 1 || !strings.HasPrefix(needed[0], "libc.so") {
		t.Errorf("needs %q", needed)
	}
}

func TestInterface(t *testing.T) {
	checkInterface(t, standard.library(t))
	checkInterface(t, withRuntime.library(t))
	checkNoTLS(t, standard)
}

// copyOfSource returns a folder that holds the working tree, without its products and history.
func copyOfSource(t *testing.T) string {
	t.Helper()
	folder := t.TempDir()
	entries, err := os.ReadDir("..")
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		if name := entry.Name(); name != "build" && name != ".git" {
			run(t, "cp", "-a", filepath.Join("..", name), folder)
		}
	}
	return folder
}

func replaceIn(t *testing.T, path, old, new string) {
	t.Helper()
	text := testenv.ReadFile(t, path)
	if !strings.Contains(text, old) {
		t.Fatalf("%s no longer has %q", path, old)
	}
	testenv.WriteFile(t, path, strings.Replace(text, old, new, 1))
}

const plantingPlace = "if len(name) > MaxName {"

// checkPlantedFaults calls each planted function from tgetent, in a package below the exports.
func checkPlantedFaults(t *testing.T, v *variant, plants map[string]string) {
	source := copyOfSource(t)
	path := source + "/internal/search/search.go"
	replaceIn(t, path, plantingPlace, "planted(name)\n"+plantingPlace)
	for want, code := range plants {
		testenv.WriteFile(t, source+"/internal/search/planted.go", "package search\n"+code)
		words := append([]string{"make", "-C", source, "library", "CC=" + v.cc}, v.settings...)
		got, err := command(t, os.Environ(), words...).CombinedOutput()
		if err == nil || !strings.Contains(string(got), want) {
			t.Errorf("got %v, want a failure with %q:\n%s", err, want, got)
		}
		if _, err := os.Stat(source + "/build/libtermcap.so.2"); err == nil {
			t.Errorf("%s: the faulty library was left in place", want)
		}
	}
}

const (
	allocationChain   = "search.(*Searcher).Load -> runtime.makeslice"
	plantedAllocation = "var kept []byte\nfunc planted(name string) { kept = make([]byte, len(name)) }"
)

func TestBuildCheckCatchesPlantedFaults(t *testing.T) {
	t.Parallel()
	checkPlantedFaults(t, standard, map[string]string{
		allocationChain:                          plantedAllocation,
		"-> runtime.mapassign":                   "var seen map[string]bool\nfunc planted(name string) { seen[name] = true }",
		"search.init.0 is a package initialiser": "var n int\nfunc init() { for range systemTermcap { n++ } }\nfunc planted(string) { n++ }",
		"search.hidden -> runtime.concatstring":  "var s string\nvar f = hidden\nfunc hidden() { s += s }\nfunc planted(string) { f() }",
	})
}

// checkTrap plants a bounds check that fails for one name. The process must die in the trap, and nowhere else.
func checkTrap(t *testing.T, v *variant) {
	source := copyOfSource(t)
	replaceIn(t, source+"/internal/search/search.go", plantingPlace, "planted(name)\n"+plantingPlace)
	testenv.WriteFile(t, source+"/internal/search/planted.go",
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

// These do what an unforeseen Go release might do to a pruned library.
func TestSmokeTestCatchesPlantedFaults(t *testing.T) {
	t.Parallel()
	for _, plant := range []struct{ file, old, new string }{
		{"internal/bridge/link/live.go", "return descriptorHeader", "return descriptorHeader / 2"},
	} {
		source, root := copyOfSource(t), t.TempDir()
		run(t, "make", "-C", source, "build/libtermcap.so.2")
		replaceIn(t, source+"/"+plant.file, plant.old, plant.new)
		got, err := command(t, os.Environ(), "make", "-C", source, "install", "DESTDIR="+root).CombinedOutput()
		left, _ := filepath.Glob(source + "/build/libtermcap*")
		left = append(left, filesUnder(t, root)...)
		if err == nil || !strings.Contains(string(got), "SMOKE") || len(left) > 0 {
			t.Errorf("without %s: got %v, and %q are left:\n%s", plant.old, err, left, got)
		}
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

func checkNoTLS(t *testing.T, v *variant) {
	if segments := run(t, "readelf", "-lW", v.library(t)); strings.Contains(segments, " TLS ") {
		t.Errorf("the library has thread-local storage:\n%s", segments)
	}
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

func TestDemo(t *testing.T) {
	demo := standard.link(t, "../../examples/demo.c")
	for term, want := range map[string]string{"TERM=xterm-256color": "256 colours", "TERM=": "instead", "TERM=\x1bc": `=\Ec;`, "TERM=dumb": "(none)"} {
		if got := output(t, command(t, []string{term}, demo...)); !strings.Contains(got, want) || strings.Contains(got, "\x1b") {
			t.Errorf("%s: got %q, want %q and no escape", term, got, want)
		}
	}
}

// Unpruned, the relocations of the runtime's data alone dirty more than this.
func TestPrivateMemory(t *testing.T) {
	kibibytes := func(program string) int {
		n, err := strconv.Atoi(strings.TrimSpace(output(t, command(t, nil, program, "memory"))))
		if err != nil {
			t.Fatal(err)
		}
		return n
	}
	added := kibibytes(standard.link(t, "start.c")[0]) - kibibytes(compile(t, "cc", "start.c", "-DEMPTY"))
	if pages := added << 10 / os.Getpagesize(); pages > 32 {
		t.Errorf("the library adds %d KiB with one entry loaded", added)
	}
}
