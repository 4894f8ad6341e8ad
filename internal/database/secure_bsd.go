//go:build darwin || freebsd || netbsd || openbsd

package database

import "golang.org/x/sys/unix"

// IsSecure reports whether the process is set-uid or set-gid, so that its environment is another
// user's.
func IsSecure() bool { return unix.Issetugid() }
