package source

import (
	"bytes"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"libtermcap/internal/database"
	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// coreFiles returns the source of the core: internal/core, and the files of the two formats that
// say they belong to it.
func coreFiles(t *testing.T) (files []string) {
	inCore, _ := filepath.Glob("../internal/core/*/*.go")
	inFormats, _ := filepath.Glob("../pkg/t[ic]*/*.go")
	for _, file := range slices.Concat(inCore, inFormats) {
		switch text := testenv.ReadFile(t, file); {
		case strings.HasSuffix(file, "_test.go"), filepath.Base(file) == "doc.go":
		case slices.Contains(inCore, file), strings.HasPrefix(text, "// Core: "), filepath.Base(file) == "tables.go":
			files = append(files, file)
		case !strings.HasPrefix(text, "// Runtime: "):
			t.Errorf("%s does not start by saying which side it is on", file)
		}
	}
	return files
}

func TestCoreImportsOnlyWhatNeedsNoRuntime(t *testing.T) {
	allowed := regexp.MustCompile(`^"([^"]*/(internal/core/\w+|pkg/tinfo|pkg/tcparse)|` +
		`golang.org/x/sys/unix|bytes|cmp|encoding/binary|errors|io|math|math/bits|slices|` +
		`strings|syscall|unicode/utf8|unsafe)"$`)
	for _, path := range coreFiles(t) {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ImportsOnly)
		if err != nil {
			t.Fatal(err)
		}
		for _, spec := range file.Imports {
			if !allowed.MatchString(spec.Path.Value) {
				t.Errorf("%s imports %s", path, spec.Path.Value)
			}
		}
	}
}

// The link checks only what an export reaches. This reads the compiler's listing of all the rest
// too.
func TestCoreNeverCallsForTheHeapOrTheScheduler(t *testing.T) {
	listing, err := rig.Command(t, os.Environ(), "go", "build", "-gcflags=-S",
		"../internal/core/...", "../pkg/tinfo", "../pkg/tcparse").CombinedOutput()
	if err != nil || !bytes.Contains(listing, []byte("runtime.memmove")) {
		t.Fatalf("%v: %.2000s", err, listing)
	}
	forbidden := regexp.MustCompile(`\(([^():]+\.go):\d+[^\t]*\t\w+\truntime\.` +
		`(new|malloc|make|grow|concat|map|chan|defer|conv|slicebytetostring\(|stringtoslice)`)
	files := coreFiles(t)
	for _, match := range forbidden.FindAllStringSubmatch(string(listing), -1) {
		if slices.ContainsFunc(files, func(file string) bool {
			return database.SameFile(file, match[1])
		}) {
			t.Errorf("the core calls the runtime: %s", match[0])
		}
	}
}

func TestImportsPointDown(t *testing.T) {
	// This is the list in docs/architecture.md, from the bottom up.
	layers := strings.Fields(`bridge core/(getopt|put|version|vintage|wordwise) core/(sys|tty)
		core/(classic|padding|parm) pkg/tinfo core/syntax pkg/tcparse core/(builtin|standard)
		core/expand core/entry core/search core/translate core/tput terminfo/problem terminfo$
		terminfo/source database convert pkg/termcap tool/lazy tool/(interrupt|linkage|quote)
		tool/(family|lint|listing|standin|writer) tool/(ask|ncurses) tool/install
		tool/(diagnose|generate) shim handover`)
	layerOf := func(path string) int {
		return slices.IndexFunc(layers, func(layer string) bool {
			return regexp.MustCompile(`^libtermcap/(internal/)?` + layer + `(/|$)`).MatchString(path)
		})
	}
	for _, line := range rig.Lines(rig.Run(t, "go", "list", "-f",
		`{{.ImportPath}} {{join .Imports " "}}`, "../internal/...", "../pkg/...")) {
		paths := strings.Fields(line)
		if layerOf(paths[0]) < 0 {
			t.Errorf("%s is in no layer", paths[0])
		}
		for _, imported := range paths[1:] {
			if strings.HasPrefix(imported, "libtermcap/") && layerOf(imported) >= layerOf(paths[0]) {
				t.Errorf("%s imports %s", paths[0], imported)
			}
		}
	}
}
