package tests

import (
	"debug/elf"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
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

// copyOfSource returns a directory that holds the working tree, without its products and history.
func copyOfSource(t *testing.T) string {
	t.Helper()
	directory := t.TempDir()
	entries, err := os.ReadDir("..")
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		if name := entry.Name(); name != "build" && name != ".git" {
			run(t, "cp", "-a", filepath.Join("..", name), directory)
		}
	}
	return directory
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
	path := source + "/internal/core/search/search.go"
	replaceIn(t, path, plantingPlace, "planted(name)\n"+plantingPlace)
	for want, code := range plants {
		testenv.WriteFile(t, source+"/internal/core/search/planted.go", "package search\n"+code)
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

func checkNoTLS(t *testing.T, v *variant) {
	if segments := run(t, "readelf", "-lW", v.library(t)); strings.Contains(segments, " TLS ") {
		t.Errorf("the library has thread-local storage:\n%s", segments)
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
