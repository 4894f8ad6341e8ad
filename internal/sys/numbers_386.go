package sys

import "golang.org/x/sys/unix"

const (
	sysFstat = unix.SYS_FSTAT64
	sysMmap  = unix.SYS_MMAP2
)
