// Package tests drives the built library from outside, through the C programs in c/ and through real ones.
package tests

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"libtermcap/internal/testenv"
)

// scratch holds what the tests build and share.
var scratch string

func TestMain(m *testing.M) {
	var err error
	scratch, err = os.MkdirTemp("", "libtermcap-tests")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(scratch)
	if err := os.Chmod(scratch, 0o755); err != nil { // for the set-uid test
		log.Fatal(err)
	}
	// A make that runs these tests must not pass its settings to the makes that they run.
	for _, name := range []string{"MAKEFLAGS", "MFLAGS", "MAKELEVEL", "BUILD", "BRIDGE", "OSPEED", "PREFIX", "DESTDIR", "V"} {
		os.Unsetenv(name)
	}
	m.Run()
}

// variant is one way of building the library.
type variant struct {
	name     string
	cc       string
	settings []string // for make
	emulator []string

	once sync.Once
	log  string // what make printed
	err  error
}

var (
	standard      = &variant{name: "standard", cc: "cc"}
	withRuntime   = &variant{name: "runtime", cc: "cc", settings: []string{"BRIDGE=runtime"}}
	wideSpeed     = &variant{name: "unsigned", cc: "cc", settings: []string{"OSPEED=unsigned"}}
	noSystemPaths = &variant{name: "bare", cc: "cc", settings: []string{"SYSTEM_TERMINFO=", "SYSTEM_TERMCAP="}}
)

// directory builds the variant, if it has not been, and returns where it is.
func (v *variant) directory(t *testing.T) string {
	t.Helper()
	directory := filepath.Join(scratch, v.name)
	v.once.Do(func() {
		args := append([]string{"-C", "..", "library", "BUILD=" + directory, "CC=" + v.cc, "RUN=" + strings.Join(v.emulator, " ")}, v.settings...)
		output, err := exec.Command("make", args...).CombinedOutput()
		v.log, v.err = string(output), err
	})
	if v.err != nil {
		t.Fatalf("make: %v\n%s", v.err, v.log)
	}
	return directory
}

func (v *variant) library(t *testing.T) string {
	t.Helper()
	return filepath.Join(v.directory(t), "libtermcap.so.2")
}

// link builds a program from c/ against the variant, and returns the words that run it.
func (v *variant) link(t *testing.T, source string, flags ...string) []string {
	t.Helper()
	directory := v.directory(t)
	flags = append(flags, "-I"+directory+"/include", "-L"+directory, "-Wl,--as-needed,-rpath,"+directory, "-ltermcap")
	return append(v.emulator[:len(v.emulator):len(v.emulator)], compile(t, v.cc, source, flags...))
}

// linkStatically is link for a program with no shared library at all. A warning from the linker is an error.
func (v *variant) linkStatically(t *testing.T, source string, flags ...string) []string {
	t.Helper()
	return v.link(t, source, append(flags, "-static", "-Wl,--fatal-warnings")...)
}

var programs sync.Map // from a command line to a function that runs it once

// compile builds a file from c/, once for each set of flags, and returns the result's path.
func compile(t *testing.T, cc, source string, flags ...string) string {
	t.Helper()
	args := append([]string{"-O2", "-g", "-Wall", "-Wextra", "-Werror", "-pthread", filepath.Join("c", source)}, flags...)
	build, _ := programs.LoadOrStore(fmt.Sprint(cc, args), sync.OnceValues(func() (string, error) {
		directory, err := os.MkdirTemp(scratch, "program")
		if err != nil {
			return "", err
		}
		path := filepath.Join(directory, strings.TrimSuffix(filepath.Base(source), ".c"))
		if output, err := exec.Command(cc, append(args, "-o", path)...).CombinedOutput(); err != nil {
			return "", fmt.Errorf("%s %s: %w\n%s", cc, source, err, output)
		}
		return path, nil
	}))
	path, err := build.(func() (string, error))()
	if err != nil {
		t.Fatal(err)
	}
	return path
}

// command prepares a program whose environment holds only a search path and env.
// Its deadline is there to end a hang, and measures nothing. The program does not outlive the test.
func command(t *testing.T, env []string, words ...string) *exec.Cmd {
	ctx, cancel := context.WithTimeout(t.Context(), 15*time.Minute)
	cmd := exec.CommandContext(ctx, words[0], words[1:]...)
	cmd.WaitDelay = time.Minute // Otherwise a stuck child of the program keeps the output open, and the test never ends.
	t.Cleanup(func() {
		cancel()
		if cmd.Process != nil && cmd.ProcessState == nil {
			cmd.Wait() // The program must be gone before its temporary directories are removed.
		}
	})
	cmd.Env = append([]string{"PATH=" + os.Getenv("PATH")}, env...)
	return cmd
}

// output runs a command that must succeed, and returns its standard output.
func output(t *testing.T, cmd *exec.Cmd) string {
	t.Helper()
	stdout, err := cmd.Output()
	if err != nil {
		var stderr []byte
		if exit, ok := errors.AsType[*exec.ExitError](err); ok {
			stderr = exit.Stderr
		}
		t.Fatalf("%.200s: %v\n%s%s", cmd, err, stdout[max(len(stdout)-4000, 0):], stderr)
	}
	return string(stdout)
}

// run is output for a tool, which gets the tests' own environment.
func run(t *testing.T, words ...string) string {
	t.Helper()
	return output(t, command(t, os.Environ(), words...))
}

// query makes calls through c/query.c, and returns a line for each. The library must print nothing.
func (v *variant) query(t *testing.T, env []string, calls ...string) []string {
	t.Helper()
	cmd := command(t, env, append(v.link(t, "query.c"), calls...)...)
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	stdout, err := cmd.Output()
	if err != nil || stderr.Len() > 0 {
		t.Fatalf("query %.200q: %v\n%s", calls, err, &stderr)
	}
	return lines(string(stdout))
}

func lines(text string) []string { return strings.Split(strings.TrimSuffix(text, "\n"), "\n") }

func needNcurses(t *testing.T) {
	t.Helper()
	testenv.Need(t, "libncurses-dev", "/usr/include/term.h")
}
