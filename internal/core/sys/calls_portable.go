//go:build unix && !(linux && (386 || amd64 || arm || arm64 || ppc64le || riscv64 || s390x))

package sys

import "golang.org/x/sys/unix"

// Here there is no direct bridge, so the runtime is there and the ordinary wrappers will do.

func fstat(fd uintptr, stat *unix.Stat_t) unix.Errno { return errnoOf(unix.Fstat(int(fd), stat)) }

func pread(fd uintptr, dst []byte, offset int64) (int, unix.Errno) {
	n, err := unix.Pread(int(fd), dst, offset)
	return n, errnoOf(err)
}

// Map returns zeroed memory.
func Map(size int) []byte { return make([]byte, size) }

// Unmap leaves the result of [Map] to the collector.
func Unmap([]byte) {}

func openName(name *byte, flags uintptr) (uintptr, unix.Errno) {
	fd, err := unix.Open(unix.BytePtrToString(name), int(flags), 0)
	return uintptr(fd), errnoOf(err)
}

func access(path *Path) unix.Errno { return errnoOf(unix.Access(path.String(), unix.F_OK)) }

func closeFile(fd uintptr) { unix.Close(int(fd)) }

func errnoOf(err error) unix.Errno {
	errno, _ := err.(unix.Errno)
	return errno
}
