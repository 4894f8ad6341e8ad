package main

import (
	"fmt"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/tests/testenv"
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
	.text
	.type runtime.text, @function
runtime.text: .skip 32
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

		"func main.f, {disp32} jmp bytes.Clone; func bytes.Clone, call runtime.growslice; func runtime.growslice": "runtime.growslice needs the runtime: _cgoexp_f -> main.f -> bytes.Clone -> runtime.growslice",
		"func main.f; func main.indirect, call unicode.To; func unicode.To":                                       "unicode.To needs the runtime: main.indirect -> unicode.To",
		".globl runtime.x; func main.f, call runtime.x; func runtime.x":                                           "runtime.x needs the runtime: _cgoexp_f -> main.f -> runtime.x",
		"func main.f; func main.init.0":                                                                           "main.init.0 is a package initialiser, and would never run",
		"func main.f, xchg %rax, %rsp":                                                                            "main.f switches stacks with XCHG RSP, RAX, which a shadow stack forbids: _cgoexp_f -> main.f",
		"func main.f, reload %rax":                                                                                "main.f touches thread-local storage: _cgoexp_f -> main.f",
		"":                                                                                                        "found no call from a cgo export, so nothing can be proved",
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
	o.writeTables(o.symbols)
	o, _ = parse(o.image)
	reloader, unused := o.functions[1], o.functions[2]
	if want := loadAddress + "\x00\x00\x00\x00" + doNothing + "\xc3"; string(reloader.code) != want {
		t.Errorf("the code is %x, want %x", reloader.code, want)
	}
	if got := reloader.relocations[0].symbol.Name; got != firstGoroutine || len(unused.relocations) > 0 {
		t.Errorf("the relocations are for %q and %v", got, unused.relocations)
	}
}

// pruneSample has, in this order: dead code, live code, a block of types, and data.
const pruneSample = `
	.globl "type:*", main.used, main.unused, main.method, runtime.x, main.dead
	func runtime.first, .skip 64
	func main.dead, nop
	func main.f, call main.near; func main.near, call runtime.panicBounds
	func runtime.panicBounds
	func main.user, mov main.used(%rip), %rax
	func _cgoexp_g, call main.user
	func main.method
	func runtime.x
	.section .data.rel.ro, "aw"
	.p2align 3
"type:*":
	.quad 0, 0, 0, main.unused, 0, 0
	.quad 0, 0, 0, main.method
	.quad 0, 0, 0, main.dead
	data main.unused, main.dead
	data main.used, "type:*" + 48, runtime.x`

func TestPruneKeepsWhatTheExportsReach(t *testing.T) {
	o := assemble(t, pruneSample)
	symbols, err := o.prune()
	if err != nil {
		t.Fatal(err)
	}
	o.writeTables(symbols)
	o, _ = parse(o.image)

	var got []string
	for _, f := range o.functions {
		line := f.name
		for _, callee := range o.callees(f) {
			line += " -> " + callee.name
		}
		got = append(got, line)
	}
	for _, name := range []string{".data", ".data.rel.ro"} {
		s := o.sectionNamed(name)
		for _, r := range s.relocations {
			got = append(got, fmt.Sprintf("%s[%d of %d] = %s+%d", name, r.offset-s.start, s.size, r.symbol.Name, r.addend))
		}
	}
	want := []string{textStart, "_cgoexp_f -> main.f", "main.f -> main.near", "main.near -> " + textStart, "main.user",
		"_cgoexp_g -> main.user", "main.method",
		".data[0 of 16] = type:*+0", ".data[8 of 16] = " + textStart + "+0", ".data.rel.ro[24 of 32] = main.method+0"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	if trap := o.functions[0].code; !strings.HasPrefix(string(trap), x86Trap) || o.symbolNamed("main.unused") != nil {
		t.Errorf("the trap is %x, and main.unused is %v", trap, o.symbolNamed("main.unused"))
	}
}

func TestAddendBias(t *testing.T) {
	const loadFromPool, addPC, other = "\x04\x00\x9f\xe5", "\x00\x00\x8f\xe0", "\x00\x00\xa0\xe1"
	if bias, err := armAddendBias([]byte(other+loadFromPool+addPC+other+"pool"), 16); bias != 0 || err != nil {
		t.Errorf("arm: got %d, %v", bias, err)
	}
	if got, _ := armReferences([]byte(other + loadFromPool + addPC + other + "\x40\x00\x00\x00")); !slices.Equal(got, []reference{{16, 0x50, 1}}) {
		t.Errorf("arm: got %v", got)
	}
	if _, err := armAddendBias([]byte(other+other+"pool"), 8); err == nil {
		t.Error("arm: a constant that nothing loads is accepted")
	}
	const callThunk, addToEAX, addToOther = "\xe8\x10\x00\x00\x00", "\x8d\x80\x20\x00\x00\x00", "\x8d\x81\x20\x00\x00\x00"
	got, err := x86References([]byte(callThunk+addToEAX+callThunk+addToOther), 32)
	if want := []reference{{1, 0x15, 1}, {7, 0x25, 1}, {12, 0x20, 1}}; !slices.Equal(got, want) || err != nil {
		t.Errorf("386: got %v, %v", got, err)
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
		err := patchPrologues(&object{functions: []*function{f}})
		if err == nil && string(f.code) != want || err != nil && err.Error() != want {
			t.Errorf("%x becomes %x, %v", code, f.code, err)
		}
	}
}

func TestS390xReferences(t *testing.T) {
	const short, larl, call, jump = "\x07\x00", "\xc0\x10\x00\x00\x00\x09", "\xc0\xe5\x00\x00\x00\x10", "\xc0\xf4\xff\xff\xff\xf0"
	const execute = "\xc6\x50\x00\x00\x00\x08"
	got, _ := s390xReferences([]byte(short + larl + call + jump + execute))
	if want := []reference{{4, 2 + 18, 2}, {10, 8 + 32, 2}, {16, 14 - 32, 2}, {22, 20 + 16, 2}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestWrappersCountAsTheirFunction(t *testing.T) {
	for _, name := range []string{"runtime.f", "runtime.f.abi0", "runtime.f-tramp0", "runtime.f.abi0+1a-tramp12"} {
		if got := wrapperSuffix.ReplaceAllString(name, ""); got != "runtime.f" {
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
