// Package testenv gives tests what they need from the machine, and skips or fails those that cannot
// have it.
package testenv

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"libtermcap/internal/core/builtin"
	"libtermcap/pkg/tinfo"
)

// Need skips the test unless a Debian package's command, or file if what has a slash, is installed.
// With TERMCAP_TEST_STRICT set it fails instead.
func Need(t testing.TB, debianPackage, what string) {
	t.Helper()
	if matches, _ := filepath.Glob(what); strings.Contains(what, "/") && len(matches) > 0 {
		return
	}
	if _, err := exec.LookPath(what); err == nil {
		return
	}
	Lack(t, fmt.Sprintf("needs the package %s, for %s", debianPackage, what))
}

// Lack skips a test that lacks something which could be had. With TERMCAP_TEST_STRICT set it fails
// instead.
func Lack(t testing.TB, reason string) {
	t.Helper()
	if os.Getenv("TERMCAP_TEST_STRICT") != "" {
		t.Fatal(reason)
	}
	Skip(t, reason)
}

// Skip skips the test. It also notes why in the file $TERMCAP_TEST_SKIPS, since go test is silent
// about skips.
func Skip(t testing.TB, reason string) {
	t.Helper()
	if log, err := os.OpenFile(os.Getenv("TERMCAP_TEST_SKIPS"), os.O_WRONLY|os.O_APPEND|os.O_CREATE,
		0o644); err == nil {
		fmt.Fprintf(log, "skipped %s: %s\n", t.Name(), reason)
		log.Close()
	}
	t.Skip(reason)
}

// WriteFile creates a file, with its directories, and returns its path.
func WriteFile(t testing.TB, path, content string) string {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

// TempFile creates a file in a new temporary directory, and returns its path.
func TempFile(t testing.TB, content string) string {
	t.Helper()
	return WriteFile(t, filepath.Join(t.TempDir(), "file"), content)
}

// ReadFile returns a file's content.
func ReadFile(t testing.TB, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

// Numbered expands a format count times and joins the results. Expansion i, counted from 0, gets
// the arguments i and i+1, so that each entry can name the next one as its parent.
func Numbered(format string, count int) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, format, i, i+1)
	}
	return text.String()
}

// Tic compiles terminfo source with ncurses' compiler, and returns the new database's directory.
func Tic(t testing.TB, source string) string {
	t.Helper()
	Need(t, "ncurses-bin", "tic")
	directory := t.TempDir()
	if output, err := exec.Command("tic", "-x", "-o", directory,
		TempFile(t, source+"\n")).CombinedOutput(); err != nil {
		t.Fatalf("tic: %v\n%s", err, output)
	}
	return directory
}

// NeedFullTerminfo is [Need] for the whole terminfo database.
func NeedFullTerminfo(t testing.TB) {
	t.Helper()
	Need(t, "ncurses-term", "/usr/share/terminfo/a/adm3a")
}

// InstalledNames returns the name of each entry in some terminfo directories.
func InstalledNames(directories []string) (names []string) {
	seen := map[string]bool{}
	for _, directory := range directories {
		paths, _ := filepath.Glob(directory + "/?/*")
		for _, path := range paths {
			if name := filepath.Base(path); !seen[name] {
				seen[name], names = true, append(names, name)
			}
		}
	}
	return names
}

// WriteScript creates a program. A child process writes it, because a file that this process has
// open for writing while another test forks cannot be run.
func WriteScript(t testing.TB, path, content string) string {
	t.Helper()
	if output, err := exec.Command("install", "-D", TempFile(t, content),
		path).CombinedOutput(); err != nil {
		t.Fatalf("install: %v\n%s", err, output)
	}
	return path
}

// Builtin returns a built-in entry as a compiled file, or "".
func Builtin(name string) string {
	compiled := make([]byte, tinfo.MaxSize)
	return string(compiled[:builtin.Load(compiled, name)])
}
