package sys

import (
	"math/bits"
	"strings"
	"syscall"
	"unsafe"

	"golang.org/x/sys/unix"
)

// signalSet is the kernel's, for signals 1 to 64.
type signalSet [64 / bits.UintSize]uint

// Append adds some bytes to a file with one write, and ignores failure. It creates the file for the
// user alone. It never waits for a FIFO or a terminal, and the process gets no signal from it.
func Append(path *Path, data []byte) {
	const flags = unix.O_WRONLY | unix.O_APPEND | unix.O_CREAT | unix.O_NONBLOCK | unix.O_NOCTTY |
		unix.O_CLOEXEC | largeFile
	if path.check() != nil {
		return
	}
	here := unix.AT_FDCWD
	fd, _, errno := syscall.RawSyscall6(unix.SYS_OPENAT, uintptr(here),
		uintptr(unsafe.Pointer(&path.text[0])), flags, 0o600, 0, 0)
	if errno != 0 {
		return
	}
	var before, pending signalSet
	raised := signalSet{bitOf(unix.SIGPIPE) | bitOf(unix.SIGXFSZ) | bitOf(unix.SIGTTOU)}
	maskSignals(unix.SIG_BLOCK, &raised, &before)
	syscall.RawSyscall(unix.SYS_RT_SIGPENDING, uintptr(unsafe.Pointer(&pending)),
		unsafe.Sizeof(pending), 0)
	_, _, errno = syscall.RawSyscall(unix.SYS_WRITE, fd,
		uintptr(unsafe.Pointer(unsafe.SliceData(data))), uintptr(len(data)))
	switch errno {
	case unix.EPIPE:
		discard(signalSet{bitOf(unix.SIGPIPE) &^ pending[0]})
	case unix.EFBIG:
		discard(signalSet{bitOf(unix.SIGXFSZ) &^ pending[0]})
	}
	maskSignals(unix.SIG_SETMASK, &before, nil)
	closeFile(fd)
}

func bitOf(signal unix.Signal) uint { return 1 << uint(signal-1) }

func maskSignals(how uintptr, set, before *signalSet) {
	syscall.RawSyscall6(unix.SYS_RT_SIGPROCMASK, how, uintptr(unsafe.Pointer(set)),
		uintptr(unsafe.Pointer(before)), unsafe.Sizeof(*set), 0, 0)
}

// discard takes a pending signal that is blocked, without waiting.
func discard(set signalSet) {
	var noTime unix.Timespec
	syscall.RawSyscall6(unix.SYS_RT_SIGTIMEDWAIT, uintptr(unsafe.Pointer(&set)), 0,
		uintptr(unsafe.Pointer(&noTime)), unsafe.Sizeof(set), 0, 0)
}

// SetAbsolute is [Path.Set] for a file that must stay the same when the working directory changes.
func (p *Path) SetAbsolute(name string) {
	if strings.HasPrefix(name, "/") {
		p.Set(name)
		return
	}
	size, _, errno := syscall.RawSyscall(unix.SYS_GETCWD, uintptr(unsafe.Pointer(&p.text[0])),
		uintptr(len(p.text)), 0)
	if errno != 0 || p.text[0] != '/' {
		p.Set()
		return
	}
	p.Set(unsafe.String(&p.text[0], size-1), "/", name)
}
