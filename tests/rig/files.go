package rig

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"libtermcap/tests/testenv"
)

// FilesUnder lists all but directories, relative to root.
func FilesUnder(t *testing.T, root string) (files []string) {
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files = append(files, strings.TrimPrefix(path, root))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// CopyOfSource returns a directory that holds the working tree, without its products and history.
func CopyOfSource(t *testing.T) string {
	t.Helper()
	directory := t.TempDir()
	entries, err := os.ReadDir("..")
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		if name := entry.Name(); name != "build" && name != ".git" {
			Run(t, "cp", "-a", filepath.Join("..", name), directory)
		}
	}
	return directory
}

func ReplaceIn(t *testing.T, path, old, new string) {
	t.Helper()
	text := testenv.ReadFile(t, path)
	if !strings.Contains(text, old) {
		t.Fatalf("%s no longer has %q", path, old)
	}
	testenv.WriteFile(t, path, strings.Replace(text, old, new, 1))
}

// Clone returns a fresh clone of the working tree.
func Clone(t *testing.T, name string) string {
	testenv.Need(t, "git", "git")
	origin, directory := CopyOfSource(t), t.TempDir()+"/"+name
	git := []string{"git", "-C", origin, "-c", "user.name=test", "-c", "user.email=", "-c",
		"commit.gpgsign=false"}
	for _, args := range [][]string{{"init"}, {"add", "-Af"}, {"commit", "-m", "test"},
		{"clone", "file://" + origin, directory}} {
		Run(t, slices.Concat(git, args)...)
	}
	return directory
}

// MakeIn runs make with a build directory, and returns what it prints.
func MakeIn(t *testing.T, build string, env []string, args ...string) string {
	t.Helper()
	words := append([]string{"make", "--no-print-directory", "-C", "..", "BUILD=" + build}, args...)
	return Output(t, Command(t, append(os.Environ(), env...), words...))
}

func RealFiles(t *testing.T) []string {
	files, _ := filepath.Glob(filepath.Join(os.Getenv("TERMCAP_TEST_FILES"), "*.termcap"))
	if len(files) == 0 {
		testenv.Skip(t, "no real termcap files in TERMCAP_TEST_FILES")
	}
	return files
}

// Documented returns the block of code on a page that holds some text.
func Documented(t *testing.T, page, text string) string {
	codeBlock := regexp.MustCompile("(?s)```\\w+\n(.*?)```")
	for _, block := range codeBlock.FindAllStringSubmatch(testenv.ReadFile(t, page), -1) {
		if strings.Contains(block[1], text) {
			return block[1]
		}
	}
	t.Fatalf("%s has no commands with %q", page, text)
	return ""
}
