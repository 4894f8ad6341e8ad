//go:build !linux

package install

import "os"

// Each other system has its own calls for extended attributes, or none, so files are not marked there.

func setMark(*os.File, []byte) {}

func hasMark(string, []byte) bool { return false }
