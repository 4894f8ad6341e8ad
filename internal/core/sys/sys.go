// Package sys makes the few system calls that the library needs, without allocating and, where
// there is a direct bridge, without the Go scheduler. Its errors are fixed values, since an Errno
// would be allocated to become an error.
package sys

import "errors"

// Why a file cannot be read.
var (
	ErrMissing     = errors.New("no such file or directory")
	ErrDenied      = errors.New("permission denied")
	ErrIsDirectory = errors.New("is a directory")
	ErrNotRegular  = errors.New("is a device, FIFO or socket")
	ErrPathTooLong = errors.New("path is too long")
	ErrLinkLoop    = errors.New("too many levels of symbolic links")
	ErrNoFiles     = errors.New("too many open files")
	ErrUnreadable  = errors.New("input/output error")
)
