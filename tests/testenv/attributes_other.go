//go:build !linux

package testenv

import "testing"

// NeedAttributes skips the test, since extended attributes are used only on Linux.
func NeedAttributes(t testing.TB, _ string) { Skip(t, "extended attributes are used only on Linux") }
