//go:build !linux

package writer

import "os"

func setAttribute(*os.File, string, string) {}

// Attribute returns "". Each other system has its own calls for extended attributes, or none.
func Attribute(string, string) string { return "" }
