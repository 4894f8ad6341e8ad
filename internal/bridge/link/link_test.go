package main

import (
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/internal/testenv"
)

// prelude has macros for laying out symbols as Go's linker does, and an export that calls main.f.
const prelude = `
	.macro func name, code:vararg
	.text
	.type "\name", @function
"\name": \code
	ret
	.size "\name", . - "\name"
	.endm
	.macro data name, words:vararg
	.data
"\name": .quad \words
	.size "\name", . - "\name"
	.endm
	.macro reload register
	mov runtime.tlsg@gottpoff(%rip), \register
	mov %fs:(\register), \register
	.endm
	.section .tbss, "awT", @nobits
runtime.tlsg: .zero 8
	.bss
runtime.g0: .zero 8
	func _cgoexp_f, call main.f
`

func assemble(t *testing.T, source string) *object {
	t.Helper()
	if runtime.GOARCH != "amd64" {
		testenv.Skip(t, "the sample objects are for amd64")
	}
	path := t.TempDir() + "/go.o"
	if output, err := exec.Command("as", "-o", path, testenv.TempFile(t, prelude+source+"\n")).CombinedOutput(); err != nil {
		t.Fatalf("as: %v\n%s", err, output)
	}
	o, err := parse([]byte(testenv.ReadFile(t, path)))
	if err != nil {
		t.Fatal(err)
	}
	return o
}

func TestAdaptNamesWhatCannotRun(t *testing.T) {
	for source, want := range map[string]string{
		"func main.f, call runtime.memmove.abi0; func runtime.memmove.abi0":                           "",
		"func main.f, call runtime.morestack; func runtime.morestack, call runtime.x; func runtime.x": "",
		"func main.f; func runtime.unused, reload %rax":                                               "",

		"func main.f, jmp bytes.Clone; func bytes.Clone, call runtime.growslice; func runtime.growslice": "runtime.growslice needs the runtime: _cgoexp_f -> main.f -> bytes.Clone -> runtime.growslice",
		"func main.f; func main.indirect, call unicode.To; func unicode.To":                              "unicode.To needs the runtime: main.indirect -> unicode.To",
		".globl runtime.x; func main.f, call runtime.x; func runtime.x":                                  "runtime.x needs the runtime: _cgoexp_f -> main.f -> runtime.x",
		"func main.f; func main.init.0":                                                                  "main.init.0 is a package initialiser, and would never run",
		"func main.f, reload %rax":                                                                       "main.f touches thread-local storage: _cgoexp_f -> main.f",
		"":                                                                                               "found no call from a cgo export, so nothing can be proved",
	} {
		got := ""
		if err := assemble(t, source).adapt(); err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%s:\ngot  %q\nwant %q", source, got, want)
		}
	}
}

func TestNoTLSIsLeft(t *testing.T) {
	o := assemble(t, "func main.f, reload %r14; func runtime.unused, reload %rax")
	if err := o.adapt(); err != nil {
		t.Fatal(err)
	}
	o, _ = parse(o.image)
	reloader, unused := o.functions[1], o.functions[2]
	if want := loadAddress + "\x00\x00\x00\x00" + doNothing + "\xc3"; string(reloader.code) != want {
		t.Errorf("the code is %x, want %x", reloader.code, want)
	}
	if got := []string{reloader.relocations[0].symbol.Name, unused.relocations[0].symbol.Name}; !slices.Equal(got, []string{firstGoroutine, ""}) {
		t.Errorf("the relocations are for %q", got)
	}
}

func TestSlimKeepsWhatTheCoreReads(t *testing.T) {
	o := assemble(t, `
	func main.f; func errors.e.Error; func main.file.ReadAt; func runtime.e.Error
	data main.ours, 1f
	data runtime.theirs, 1f
	data main..inittask, 1f
	data _cgo_init, 1f
"type:*":
1:	.quad 1b, 0, 0, 0, 0, 0
2:	.quad 0, 0, 0, 1b, 0, 0
	.quad 1b, 1b, 0, runtime.e.Error
	.quad 1b, 2b, 0, errors.e.Error
	.quad 1b, 1b, 0, main.file.ReadAt
	data main.after, 1b`)
	o.slim()
	var got strings.Builder
	for _, r := range o.pointers {
		got.WriteByte(".k"[min(slices.Max(r.info), 1)])
	}
	if want := "k..." + ".k" + "..." + "kkk" + "kkk" + "k"; got.String() != want {
		t.Errorf("kept %s, want %s", &got, want)
	}
}

func TestMendPrologues(t *testing.T) {
	const other = "\x1f\x20\x03\xd5"
	for code, want := range map[string]string{
		other + storeLink + moveStack: other + moveStack + storeLink,
		moveStack + storeLink + other: moveStack + storeLink + other,
		storeLink + other + moveStack: "f stores its return address below the stack pointer",
	} {
		f := &function{name: "f", code: []byte(code)}
		err := mendPrologues(&object{functions: []*function{f}})
		if err == nil && string(f.code) != want || err != nil && err.Error() != want {
			t.Errorf("%x becomes %x, %v", code, f.code, err)
		}
	}
}

func TestS390xBranches(t *testing.T) {
	const short, larl, call, jump = "\x07\x00", "\xc0\x10\x00\x00\x00\x09", "\xc0\xe5\x00\x00\x00\x10", "\xc0\xf4\xff\xff\xff\xf0"
	if diff := cmp.Diff([]int{8 + 32, 14 - 32}, s390xBranches([]byte(short+larl+call+jump))); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestStandInsCountAsTheirFunction(t *testing.T) {
	for _, name := range []string{"runtime.f", "runtime.f.abi0", "runtime.f-tramp0", "runtime.f.abi0+1a-tramp12"} {
		if got := standIn.ReplaceAllString(name, ""); got != "runtime.f" {
			t.Errorf("%s counts as %s", name, got)
		}
	}
}

func TestSharedLibraryIsChecked(t *testing.T) {
	exports := testenv.TempFile(t, "{\nglobal:\n  b; a;\nlocal: *;\n};")
	for source, want := range map[string]string{
		"int a, b, c;": "", "int a;": `exports ["a"], not ["a" "b"]`, "int a; __thread int b;": "thread-local storage",
	} {
		args := []string{"-shared", "-fPIC", "-xc", testenv.TempFile(t, source), "-o", t.TempDir() + "/out"}
		j := job{cc: compiler{"cc"}, args: args, exports: exports, direct: true}
		if err := j.makeShared(); (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", source, err, want)
		}
	}
}

func TestPPC64Unsaved(t *testing.T) {
	const nop, moveF13, moveF14, clearV20 = "\x00\x00\x00\x60", "\x90\x08\xa0\xfd", "\x90\x08\xc0\xfd", "\xc4\x04\x80\x12"
	for code, want := range map[string]string{nop + moveF13: "", nop + moveF14: "f14", clearV20: "v20"} {
		if got := ppc64Unsaved([]byte(code)); got != want {
			t.Errorf("%x uses %q, want %q", code, got, want)
		}
	}
}
