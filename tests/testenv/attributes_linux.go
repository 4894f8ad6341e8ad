package testenv

import (
	"syscall"
	"testing"
)

// NeedAttributes skips the test unless a directory's file system has extended attributes.
func NeedAttributes(t testing.TB, directory string) {
	t.Helper()
	if err := syscall.Setxattr(directory, "user.test", []byte("1"), 0); err != nil {
		Skip(t, "the temporary directory cannot hold extended attributes")
	}
}
