//go:build amd64 || arm64

package sys

import "golang.org/x/sys/unix"

const (
	sysFstat = unix.SYS_FSTAT
	sysMmap  = unix.SYS_MMAP
)
