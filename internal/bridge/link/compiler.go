package main

import (
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
)

// compiler is the words that run the C compiler.
type compiler []string

func (cc compiler) run(args ...string) error { return run(cc[0], slices.Concat(cc[1:], args)) }

// runTool runs the one of binutils' programs that suits the compiler's target.
func (cc compiler) runTool(name string, args ...string) error {
	path, err := exec.Command(cc[0], append(slices.Clone(cc[1:]), "-print-prog-name="+name)...).Output()
	if err != nil {
		return fmt.Errorf("asking %s for %s: %w", cc[0], name, err)
	}
	return run(strings.TrimSpace(string(path)), args)
}

func run(program string, args []string) error {
	cmd := exec.Command(program, args...)
	cmd.Stdout, cmd.Stderr = os.Stdout, os.Stderr
	if err := cmd.Run(); err != nil {
		return fmt.Errorf("%s: %w", program, err)
	}
	return nil
}
