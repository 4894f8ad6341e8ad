package build

import (
	"os"
	"strconv"
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func TestInterface(t *testing.T) {
	rig.CheckInterface(t, rig.Standard.Library(t))
	rig.CheckInterface(t, rig.WithRuntime.Library(t))
	rig.CheckNoTLS(t, rig.Standard)
}

const plantingPlace = "if len(name) > MaxName {"

// checkPlantedFaults calls each planted function from tgetent, in a package below the exports.
func checkPlantedFaults(t *testing.T, v *rig.Variant, plants map[string]string) {
	source := rig.CopyOfSource(t)
	path := source + "/internal/core/search/search.go"
	rig.ReplaceIn(t, path, plantingPlace, "planted(name)\n"+plantingPlace)
	for want, code := range plants {
		testenv.WriteFile(t, source+"/internal/core/search/planted.go", "package search\n"+code)
		words := append([]string{"make", "-C", source, "library", "CC=" + v.CC}, v.Settings...)
		got, err := rig.Command(t, os.Environ(), words...).CombinedOutput()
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
	checkPlantedFaults(t, rig.Standard, map[string]string{
		allocationChain:                          plantedAllocation,
		"-> runtime.mapassign":                   "var seen map[string]bool\nfunc planted(name string) { seen[name] = true }",
		"search.init.0 is a package initialiser": "var n int\nfunc init() { for range systemTermcap { n++ } }\nfunc planted(string) { n++ }",
		"search.hidden -> runtime.concatstring":  "var s string\nvar f = hidden\nfunc hidden() { s += s }\nfunc planted(string) { f() }",
	})
}

func TestDemo(t *testing.T) {
	demo := rig.Standard.Link(t, "../../examples/demo.c")
	for term, want := range map[string]string{"TERM=xterm-256color": "256 colours", "TERM=": "instead", "TERM=\x1bc": `=\Ec;`, "TERM=dumb": "(none)"} {
		if got := rig.Output(t, rig.Command(t, []string{term}, demo...)); !strings.Contains(got, want) || strings.Contains(got, "\x1b") {
			t.Errorf("%s: got %q, want %q and no escape", term, got, want)
		}
	}
}

// Unpruned, the relocations of the runtime's data alone dirty more than this.
func TestPrivateMemory(t *testing.T) {
	kibibytes := func(program string) int {
		n, err := strconv.Atoi(strings.TrimSpace(rig.Output(t, rig.Command(t, nil, program, "memory"))))
		if err != nil {
			t.Fatal(err)
		}
		return n
	}
	added := kibibytes(rig.Standard.Link(t, "start.c")[0]) - kibibytes(rig.Compile(t, "cc", "start.c", "-DEMPTY"))
	if pages := added << 10 / os.Getpagesize(); pages > 32 {
		t.Errorf("the library adds %d KiB with one entry loaded", added)
	}
}

func TestTheRuntimeIsNeverStartedUnasked(t *testing.T) {
	got, err := rig.Command(t, os.Environ(), "make", "-C", "..", "BUILD="+t.TempDir(), "GOARCH=loong64").CombinedOutput()
	if err == nil || !strings.Contains(string(got), "no direct bridge for GOARCH=loong64") {
		t.Errorf("got %v:\n%s", err, got)
	}
}
