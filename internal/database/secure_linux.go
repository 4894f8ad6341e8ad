package database

import "golang.org/x/sys/unix"

// IsSecure reports whether the process is set-uid or set-gid, so that its environment is another
// user's.
func IsSecure() bool {
	const atSecure = 23
	vector, _ := unix.Auxv()
	for _, pair := range vector {
		if pair[0] == atSecure {
			return pair[1] != 0
		}
	}
	return false
}
