// Package rig builds the libraries and runs programs on them, for the tests in the directories
// beside it.
//
// Those tests run with tests/ as their working directory. They drive what was built from outside,
// through the C programs in tests/c and through real ones.
package rig

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"libtermcap/tests/testenv"
)

// Scratch holds what the tests build and share. make test names one directory for all the packages,
// so that each library is built only once.
var Scratch = os.Getenv("TERMCAP_TEST_SCRATCH")

// Main is the TestMain of a package that has some quick tests.
func Main(m *testing.M) {
	if Scratch == "" {
		directory, err := os.MkdirTemp("", "libtermcap-tests")
		if err != nil {
			log.Fatal(err)
		}
		defer os.RemoveAll(directory)
		Scratch = directory
	}
	// Some tests run programs from there as another user.
	if err := cmp.Or(os.Chmod(Scratch, 0o755), os.Chdir("..")); err != nil {
		log.Fatal(err)
	}
	// A make that runs these tests must not pass its settings to the makes that they run.
	for _, name := range []string{"MAKEFLAGS", "MFLAGS", "MAKELEVEL", "BUILD", "BRIDGE", "OSPEED",
		"PREFIX", "DESTDIR", "V"} {
		os.Unsetenv(name)
	}
	m.Run()
}

// LongMain is the TestMain of a package that go test -short leaves out.
func LongMain(m *testing.M) {
	flag.Parse()
	if !testing.Short() {
		Main(m)
	}
}

// Long skips a test under go test -short, and otherwise lets it run beside others.
func Long(t *testing.T) {
	if testing.Short() {
		t.Skip("this test is long")
	}
	t.Parallel()
}

// Once returns a directory of some name that build has filled, in this process or in another.
func Once(t *testing.T, name string, build func(directory string)) string {
	t.Helper()
	directory := filepath.Join(Scratch, name)
	lock := lockFile(t, directory+".lock")
	defer lock.Close()
	if err := os.MkdirAll(directory, 0o755); err != nil {
		t.Fatal(err)
	}
	if done, _ := io.ReadAll(lock); len(done) == 0 {
		build(directory)
		lock.WriteString("done")
	}
	return directory
}

func lockFile(t *testing.T, path string) *os.File {
	lock, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE, 0o644)
	if err == nil {
		err = syscall.Flock(int(lock.Fd()), syscall.LOCK_EX)
	}
	if err != nil {
		t.Fatal(err)
	}
	return lock
}

// Compile builds a file from c/, once for each set of flags, and returns the result's path.
func Compile(t *testing.T, cc, source string, flags ...string) string {
	t.Helper()
	words := append([]string{cc, "-O2", "-g", "-Wall", "-Wextra", "-Werror", "-pthread",
		filepath.Join("c", source)}, flags...)
	name := "/" + strings.TrimSuffix(filepath.Base(source), ".c")
	sum := sha256.Sum256([]byte(strings.Join(words, "\x00")))
	return Once(t, fmt.Sprintf("program-%x", sum[:8]), func(directory string) {
		Run(t, append(words, "-o", directory+name)...)
	}) + name
}

// Command prepares a program whose environment holds only a search path and env.
// Its deadline is there to end a hang, and measures nothing. The program does not outlive the test.
func Command(t *testing.T, env []string, words ...string) *exec.Cmd {
	ctx, cancel := context.WithTimeout(t.Context(), 15*time.Minute)
	cmd := exec.CommandContext(ctx, words[0], words[1:]...)
	// Otherwise a stuck child of the program keeps the output open, and the test never ends.
	cmd.WaitDelay = time.Minute
	t.Cleanup(func() {
		cancel()
		if cmd.Process != nil && cmd.ProcessState == nil {
			cmd.Wait() // The program must be gone before its temporary directories are removed.
		}
	})
	cmd.Env = append([]string{"PATH=" + os.Getenv("PATH")}, env...)
	return cmd
}

// Output runs a command that must succeed, and returns its standard output.
func Output(t *testing.T, cmd *exec.Cmd) string {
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

// Run is output for a tool, which gets the tests' own environment.
func Run(t *testing.T, words ...string) string {
	t.Helper()
	return Output(t, Command(t, os.Environ(), words...))
}

func Lines(text string) []string { return strings.Split(strings.TrimSuffix(text, "\n"), "\n") }

func NeedNcurses(t *testing.T) {
	t.Helper()
	testenv.Need(t, "libncurses-dev", "/usr/include/term.h")
}

// Chroot returns the words that run a command with another root directory.
func Chroot(t *testing.T, root string) []string {
	chroot := []string{"unshare", "--root"}
	if os.Geteuid() != 0 {
		chroot = []string{"unshare", "--map-root-user", "--root"}
	}
	if exec.Command(chroot[0], append(chroot[1:], "/", "true")...).Run() != nil {
		testenv.Skip(t, "this user cannot change the root directory")
	}
	return append(chroot, root)
}
