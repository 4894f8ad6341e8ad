package rig

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/tests/testenv"
)

// Variant is one way of building the library.
type Variant struct {
	Name     string // Variants of one name share their build, so they must have the same settings.
	CC       string
	Settings []string // for make
	Emulator []string
}

var (
	Standard      = &Variant{Name: "standard", CC: "cc", Settings: []string{"all"}}
	WithRuntime   = &Variant{Name: "runtime", CC: "cc", Settings: []string{"BRIDGE=runtime"}}
	WideSpeed     = &Variant{Name: "unsigned", CC: "cc", Settings: []string{"OSPEED=unsigned"}}
	NoSystemPaths = &Variant{Name: "bare", CC: "cc",
		Settings: []string{"SYSTEM_TERMINFO=", "SYSTEM_TERMCAP="}}
)

// Directory builds the variant, if it has not been, and returns where it is.
func (v *Variant) Directory(t *testing.T) string {
	t.Helper()
	return Once(t, v.Name, func(directory string) {
		// make finds nothing to do in a copy of the build that make test has, unless its settings differ.
		if built := os.Getenv("TERMCAP_TEST_BUILD"); v == Standard && built != "" {
			Run(t, "cp", "-a", built+"/.", directory)
		}
		args := []string{"library", "CC=" + v.CC, "RUN=" + strings.Join(v.Emulator, " ")}
		cmd := Command(t, os.Environ(), slices.Concat([]string{"make", "-C", "..",
			"BUILD=" + directory}, args, v.Settings)...)
		log, err := cmd.CombinedOutput()
		if err != nil {
			t.Fatalf("make: %v\n%s", err, log)
		}
		testenv.WriteFile(t, directory+"/log", string(log))
	})
}

// Log returns what make printed for the variant.
func (v *Variant) Log(t *testing.T) string { return testenv.ReadFile(t, v.Directory(t)+"/log") }

func (v *Variant) Library(t *testing.T) string {
	t.Helper()
	return filepath.Join(v.Directory(t), "libtermcap.so.2")
}

func (v *Variant) Archive(t *testing.T) string { return v.Directory(t) + "/libtermcap.a" }

// Link builds a program from c/ against the variant, and returns the words that run it.
func (v *Variant) Link(t *testing.T, source string, flags ...string) []string {
	t.Helper()
	directory := v.Directory(t)
	flags = append(flags, "-I"+directory+"/include", "-L"+directory,
		"-Wl,--as-needed,-rpath,"+directory, "-ltermcap")
	return append(v.Emulator[:len(v.Emulator):len(v.Emulator)], Compile(t, v.CC, source, flags...))
}

// LinkStatically is link for a program with no shared library at all. A warning from the linker is
// an error.
func (v *Variant) LinkStatically(t *testing.T, source string, flags ...string) []string {
	t.Helper()
	return v.Link(t, source, append(flags, "-static", "-Wl,--fatal-warnings")...)
}

// Query makes calls through c/query.c, and returns a line for each. The library must print nothing.
func (v *Variant) Query(t *testing.T, env []string, calls ...string) []string {
	t.Helper()
	cmd := Command(t, env, append(v.Link(t, "query.c"), calls...)...)
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	stdout, err := cmd.Output()
	if err != nil || stderr.Len() > 0 {
		t.Fatalf("query %.200q: %v\n%s", calls, err, &stderr)
	}
	return Lines(string(stdout))
}

func (v *Variant) Check(t *testing.T, env []string, calls, want string) {
	t.Helper()
	if diff := cmp.Diff(strings.Split(want, " | "),
		v.Query(t, env, strings.Fields(calls)...)); diff != "" {
		t.Errorf("%.200s (-want +got):\n%s", calls, diff)
	}
}

// make builds one more target for the variant, and returns the build directory.
func (v *Variant) make(t *testing.T, target string, more ...string) string {
	t.Helper()
	build := v.Directory(t)
	Once(t, v.Name+"-"+filepath.Base(target), func(string) {
		defer lockFile(t, build+".more").Close() // Two makes must not share a directory.
		settings := []string{target, "CC=" + v.CC, "RUN=" + strings.Join(v.Emulator, " ")}
		MakeIn(t, build, nil, slices.Concat(settings, more, v.Settings)...)
	})
	return build
}

// Tinfo builds libtermcap-tinfo for the variant, and returns the directory that it is in.
func (v *Variant) Tinfo(t *testing.T) string { return v.make(t, "tinfo") }

// Commands returns the directory of the commands that have ncurses' names.
func (v *Variant) Commands(t *testing.T) string { return v.make(t, "commands") + "/commands" }

// Tput builds just that one of the commands, and returns its path.
func (v *Variant) Tput(t *testing.T) string { return v.make(t, "tput") + "/commands/tput" }

// StaticTput returns the directory of the static tput and its links.
func (v *Variant) StaticTput(t *testing.T) string { return v.make(t, "static-tput") + "/static" }

// LinkTinfo is [Variant.Link] for libtermcap-tinfo.
func (v *Variant) LinkTinfo(t *testing.T, source string, flags ...string) []string {
	t.Helper()
	build := v.Tinfo(t)
	flags = append(flags, "-I"+build+"/include/termcap-tinfo", "-I"+build+"/include", "-L"+build,
		"-Wl,-rpath,"+build, "-ltermcap-tinfo")
	return append(slices.Clone(v.Emulator), Compile(t, v.CC, source, flags...))
}

// StrippedKiB returns the size of a file as it would be installed.
func (v *Variant) StrippedKiB(t *testing.T, file string) int {
	stripped := t.TempDir() + "/stripped"
	Run(t, strings.TrimSpace(Run(t, v.CC, "-print-prog-name=strip")), "--strip-unneeded", "-o",
		stripped, file)
	return len(testenv.ReadFile(t, stripped)) >> 10
}
