package rig

import (
	"debug/elf"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/tests/testenv"
)

// ReleasedSymbols returns what a library must export, sorted. Debian's symbols file is the record
// of that promise.
func ReleasedSymbols(t *testing.T, debianPackage string) (names []string) {
	text := testenv.ReadFile(t, "../debian/"+debianPackage+".symbols")
	for _, match := range regexp.MustCompile(`(?m)^ (\w+)@Base `).FindAllStringSubmatch(text, -1) {
		names = append(names, match[1])
	}
	return slices.Sorted(slices.Values(names))
}

func CheckInterface(t *testing.T, library string) {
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
	if diff := cmp.Diff(ReleasedSymbols(t, "libtermcap2"), exported); diff != "" {
		t.Errorf("exports (-want +got):\n%s", diff)
	}
	if soname, _ := file.DynString(elf.DT_SONAME); !slices.Equal(soname, []string{"libtermcap.so.2"}) {
		t.Errorf("soname %q", soname)
	}
	if needed, _ := file.ImportedLibraries(); len(needed) != 1 || !strings.HasPrefix(needed[0], "libc.so") {
		t.Errorf("needs %q", needed)
	}
}

func CheckNoTLS(t *testing.T, v *Variant) {
	if segments := Run(t, "readelf", "-lW", v.Library(t)); strings.Contains(segments, " TLS ") {
		t.Errorf("the library has thread-local storage:\n%s", segments)
	}
}

// HostCommand runs one check of c/host.c under some shell limits.
func HostCommand(t *testing.T, v *Variant, host []string, promise, limits string) *exec.Cmd {
	env := []string{"TERMCAP=" + testenv.TempFile(t, "from-text:xx=y:tc=parent:\nparent:tc=xterm:\n")}
	if v.Emulator != nil {
		env = append(env, "EMULATOR_THREADS=1")
	}
	words := append([]string{"sh", "-c", "ulimit -Sn 200 && " + limits + ` && exec "$@"`, "sh"}, host...)
	return Command(t, env, append(words, promise)...)
}

const SmallAddressSpace = "ulimit -v 32768"

func CheckPromises(t *testing.T, v *Variant, host []string) {
	promises := strings.Fields(Output(t, Command(t, nil, host...)))
	if len(promises) == 0 {
		t.Fatal("no promises listed")
	}
	for _, promise := range promises {
		t.Run(promise, func(t *testing.T) { Output(t, HostCommand(t, v, host, promise, "true")) })
	}
	if v.Emulator == nil { // the limit would apply to the emulator
		t.Run("small_address_space", func(t *testing.T) { Output(t, HostCommand(t, v, host, "fork_after_use", SmallAddressSpace)) })
	}
}

func PluginHost(t *testing.T, v *Variant) []string {
	return v.Link(t, "host.c", `-DPLUGIN="`+v.Library(t)+`"`, "-ldl")
}

func CheckBesideNcurses(t *testing.T, v *Variant) {
	NeedNcurses(t)
	env := []string{"LD_PRELOAD=" + v.Library(t), "TERMCAP=vt100:it#3:"}
	expect := func(want string, words ...string) {
		t.Helper()
		if got := Output(t, Command(t, env, words...)); got != want+"\n" {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	for use, want := range map[string]string{
		"-DFUNCTION": "3 8", "-DOTHER_FUNCTION": "3 1", "-DVARIABLE": "3 8",
		"-DTERMCAP_ONLY": "3 loaded", "-DTERMINFO_ONLY": `a\000\000\000 2,6 7`,
	} {
		t.Run(use, func(t *testing.T) {
			expect(want, Compile(t, "cc", "mixed.c", use, "-fPIC", "-pie", "-ltinfo"))
			expect(want, Compile(t, "cc", "mixed.c", use, "-fno-PIE", "-no-pie", "-ltinfo"))
			expect(want, Compile(t, "cc", "mixed.c", use, "-Wl,--hash-style=sysv", "-ltinfo"))
		})
	}
	expect("3 8", Compile(t, "cc", "mixed.c", "-DPLUGIN_HOST"), Compile(t, "cc", "mixed.c", "-DFUNCTION", "-fPIC", "-shared", "-ltinfo"))
}

func CheckLineEditor(t *testing.T, program []string) {
	pane := OpenPane(t, nil, program...)
	pane.Settle("line?")
	pane.Send("junk hello wrld", "Left", "Left", "Left", "o", "C-a", "C-d", "C-d", "C-d", "C-d", "C-d")
	pane.Settle("line? hello world\n")
	pane.Send("C-l", "Enter")
	if got, want := pane.Settle("got"), "line? hello world\ngot <hello world>\n"; !strings.HasPrefix(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
