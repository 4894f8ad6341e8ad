// Buildcheck proves that a library built with the direct bridge cannot enter the Go runtime, which is never started
// in it. It reads the linked machine code, so it sees what the compiler added as well as what was written.
//
// Usage:
//
//	buildcheck [-mend] LIBRARY
//
// With -mend it first reorders the arm64 prologues that a signal could corrupt.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"slices"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("buildcheck: ")
	mend := flag.Bool("mend", false, "reorder unsafe arm64 prologues in place before checking")
	flag.Parse()
	if flag.NArg() != 1 {
		log.Fatal("usage: buildcheck [-mend] LIBRARY")
	}
	problems, err := run(flag.Arg(0), *mend)
	if err != nil {
		log.Fatal(err)
	}
	for _, problem := range problems {
		log.Print(problem)
	}
	if len(problems) > 0 {
		log.Fatal("see \"Rules for the core\" in docs/architecture.md")
	}
}

func run(path string, mend bool) (problems []string, err error) {
	image, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	lib, err := parse(image)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if mend && lib.mendPrologues() {
		if err := os.WriteFile(path, image, 0o755); err != nil {
			return nil, err
		}
	}
	return slices.Concat(lib.initialisers(), lib.runtimeCalls(), lib.unsafePrologues()), nil
}
