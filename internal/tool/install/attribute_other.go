//go:build !linux

package install

import (
	"cmp"
	"errors"
	"os"
)

// Each other system has its own calls for extended attributes, or none, so they are not used there.

func setAttribute(*os.File, string, string) {}

func attribute(path, _ string) (string, error) {
	_, err := os.Lstat(path)
	return "", cmp.Or(err, errors.ErrUnsupported)
}
