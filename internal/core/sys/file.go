//go:build unix

package sys

import (
	"io"

	"golang.org/x/sys/unix"
)

// errorFor is kept out of line for size. A switch on errno would add a jump table of 1.3 KiB.
//
//go:noinline
func errorFor(errno unix.Errno) error {
	switch {
	case errno == 0:
		return nil
	case errno == unix.ENOENT, errno == unix.ENOTDIR:
		return ErrMissing
	case errno == unix.EACCES, errno == unix.EPERM:
		return ErrDenied
	case errno == unix.EISDIR:
		return ErrIsDirectory
	case errno == unix.ESPIPE, errno == unix.ENXIO, errno == unix.ENODEV:
		return ErrNotRegular
	case errno == unix.ENAMETOOLONG:
		return ErrPathTooLong
	case errno == unix.ELOOP:
		return ErrLinkLoop
	case errno == unix.EMFILE, errno == unix.ENFILE:
		return ErrNoFiles
	}
	return ErrUnreadable
}

// File is a file open for reading.
type File struct {
	fd   uintptr
	size int64
}

// Open never waits for a FIFO's writer, and never takes a controlling terminal.
func (f *File) Open(path *Path) error {
	if err := path.check(); err != nil {
		return err
	}
	const flags = unix.O_RDONLY | unix.O_NONBLOCK | unix.O_NOCTTY | unix.O_CLOEXEC | largeFile
	for {
		if fd, errno := openName(&path.text[0], flags); errno != unix.EINTR {
			*f = File{fd: fd}
			return errorFor(errno)
		}
	}
}

// Close is not retried: Linux frees the descriptor even when it is interrupted.
func (f *File) Close() { closeFile(f.fd) }

// Measure returns the size of a regular file, and an error for anything else.
func (f *File) Measure() (int64, error) {
	var stat unix.Stat_t
	errno := unix.EINTR
	for errno == unix.EINTR {
		errno = fstat(f.fd, &stat)
	}
	switch {
	case errno != 0:
		return 0, errorFor(errno)
	case stat.Mode&unix.S_IFMT == unix.S_IFDIR:
		return 0, ErrIsDirectory
	case stat.Mode&unix.S_IFMT != unix.S_IFREG:
		return 0, ErrNotRegular
	}
	f.size = stat.Size
	return f.size, nil
}

// ReadStart reads the start of the file with one call, which a FIFO or a terminal refuses. dst must
// not be empty.
func (f *File) ReadStart(dst []byte) (int, error) { return f.read(dst, 0) }

// ReadAt implements [io.ReaderAt] up to the size that [File.Measure] found, so a growing file still
// ends.
func (f *File) ReadAt(dst []byte, offset int64) (n int, err error) {
	if left := max(f.size-offset, 0); left < int64(len(dst)) {
		dst, err = dst[:left], io.EOF
	}
	for n < len(dst) {
		count, failure := f.read(dst[n:], offset+int64(n))
		if failure != nil {
			return n, failure
		}
		if count == 0 {
			return n, io.EOF
		}
		n += count
	}
	return n, err
}

func (f *File) read(dst []byte, offset int64) (int, error) {
	for {
		n, errno := pread(f.fd, dst, offset)
		if errno == 0 {
			return n, nil
		}
		if errno != unix.EINTR {
			return 0, errorFor(errno)
		}
	}
}

func (p *Path) follow() error {
	if err := p.check(); err != nil {
		return err
	}
	for {
		if errno := access(p); errno != unix.EINTR {
			return errorFor(errno)
		}
	}
}
