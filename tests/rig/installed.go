package rig

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"libtermcap/tests/testenv"
)

// Tool returns the command termcap, as make test has built it, or else as go build makes it.
func Tool(t *testing.T) string {
	if os.Getenv("TERMCAP_TEST_BUILD") != "" {
		return Standard.Directory(t) + "/termcap"
	}
	return Once(t, "bin", func(directory string) {
		Run(t, "env", "CGO_ENABLED=0", "go", "build", "-o", directory, "../cmd/termcap")
	}) + "/termcap"
}

// PrivatePrefix installs the standard variant as a user would in a home directory.
func PrivatePrefix(t *testing.T) string {
	testenv.Need(t, "pkg-config", "pkg-config")
	NeedNcurses(t)
	return Once(t, "opt", func(prefix string) {
		MakeIn(t, Standard.Directory(t), nil, "install", "PREFIX="+prefix, "COMPAT_LINKS=yes")
	})
}

// Shell runs a script in a copy of the tests' programs, where pkg-config knows the private prefix.
func Shell(t *testing.T, script string) (directory, printed string, err error) {
	directory = t.TempDir()
	Run(t, "cp", "-r", "c", "projects", directory)
	cmd := Command(t, []string{"PKG_CONFIG_PATH=" + PrivatePrefix(t) + "/lib/pkgconfig",
		"HOME=" + directory}, "sh", "-ec", script)
	cmd.Dir = directory
	all, err := cmd.CombinedOutput()
	return directory, string(all), err
}

func MustShell(t *testing.T, script string) (directory string) {
	t.Helper()
	directory, printed, err := Shell(t, script)
	if err != nil {
		t.Fatalf("%s: %v\n%s", script, err, printed)
	}
	return directory
}

// WithCommand leaves a script only the command, and no variable that leads to the library.
func WithCommand(t *testing.T) string {
	return "unset PKG_CONFIG_PATH\nPATH='" + PrivatePrefix(t) + "/bin':$PATH\n"
}

const ConsumerPrints = "256 1-2 \x1b[5;10H"

// CheckInstallation builds and runs a program as a user would, against what is installed under
// root.
func CheckInstallation(t *testing.T, root, libdir string) {
	testenv.Need(t, "pkg-config", "pkg-config")
	testenv.Need(t, "g++", "c++")
	NeedNcurses(t)
	env := []string{"PKG_CONFIG_SYSROOT_DIR=" + root,
		"PKG_CONFIG_LIBDIR=" + root + libdir + "/pkgconfig",
		"LD_LIBRARY_PATH=" + root + libdir}
	flags := strings.Fields(Output(t, Command(t, env, "pkg-config", "--cflags", "--libs", "termcap")))
	if strings.Contains(strings.Join(flags, " "), "rpath") {
		t.Errorf("a system prefix gets a run path: %q", flags)
	}
	program := t.TempDir() + "/consumer"
	Run(t, slices.Concat([]string{"cc", "-static", "c/consumer.c", "-o", program}, flags)...)
	if got := Output(t, Command(t, nil, program)); got != ConsumerPrints {
		t.Errorf("linked statically, it prints %q", got)
	}
	for _, compiler := range []string{"cc -std=c89", "cc -std=c2x", "c++ -x c++",
		"cc -std=c99 -DTERM_H_BEFORE", "c++ -x c++ -DTERM_H_AFTER"} {
		compile := strings.Fields(compiler + " -Wall -Wextra -pedantic -Werror c/consumer.c -o " + program)
		Run(t, slices.Concat(compile, flags)...)
		if got, want := Output(t, Command(t, env, program)), ConsumerPrints; got != want {
			t.Errorf("%s: got %q, want %q", compiler, got, want)
		}
	}
	if libraries := Output(t, Command(t, env, "ldd", program)); !strings.Contains(libraries,
		root+libdir+"/libtermcap.so.2") {
		t.Errorf("linked with:\n%s", libraries)
	}
	Run(t, root+"/usr/bin/termcap-standin", "cc", "projects/pager.c", "-lncurses", "-o", program)
	if got := Output(t, Command(t, env, root+"/usr/bin/termcap-standin", "--which",
		program)); !strings.Contains(got, ": libtermcap (") {
		t.Errorf("built under termcap-standin, %s", got)
	}
	flags = strings.Fields(Output(t, Command(t, env, "pkg-config", "--cflags", "--libs",
		"termcap-tinfo")))
	Run(t, slices.Concat([]string{"cc", "-Werror", "c/terminals.c", "-o", program}, flags)...)
	Output(t, Command(t, env, program))
	Run(t, root+"/usr/bin/termcap-standin", "--terminfo", "--static", "cc", "c/terminals.c",
		"-ltinfo", "-o", program)
	Run(t, "cc", "c/set_up.c", "-ltinfo", "-o", program)
	Output(t, Command(t, []string{"LD_LIBRARY_PATH=" + root + libdir + "/termcap-tinfo/abi6"},
		program, "xterm-ghostty"))
	if got := Output(t, Command(t, nil, root+"/usr/bin/termcap", "-T", "vt100", "get",
		"co")); got != "80\n" {
		t.Errorf("the tool prints %q", got)
	}
	commands := root + strings.TrimPrefix(strings.TrimSpace(Output(t,
		Command(t, env, "pkg-config", "--variable=commanddir", "termcap-tinfo"))), root)
	const script = `$0/infocmp -x xterm-ghostty | $0/tic -xc - && $0/clear -xT xterm-ghostty`
	if got := Output(t, Command(t, nil, "sh", "-c", script, commands)); got != "\x1b[H\x1b[2J" {
		t.Errorf("the commands in %s print %q", commands, got)
	}
	if pages, _ := filepath.Glob(root + "/usr/share/man/man3/tgetent.3termcap*"); len(pages) != 1 ||
		testenv.ReadFile(t, pages[0]) == "" {
		t.Errorf("manual pages for tgetent: %q", pages)
	}
}

// WriteGoHost returns the directory of a Go module, named host, that calls the library through cgo
// and prints "1 256".
func WriteGoHost(t *testing.T) string {
	directory := t.TempDir()
	testenv.WriteFile(t, directory+"/go.mod", "module host\n\ngo 1.26\n")
	testenv.WriteFile(t, directory+"/main.go", `package main

// #include <termcap.h>
import "C"

import ("fmt"; "runtime")

func main() {
	found := C.tgetent(nil, C.CString("xterm-ghostty"))
	for range 100 {
		runtime.GC()
		C.tgetstr(C.CString("cm"), nil)
	}
	fmt.Print(found, C.tgetnum(C.CString("Co")))
}
`)
	return directory
}
