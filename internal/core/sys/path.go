package sys

import (
	"strings"
	"unsafe"
)

// Path is a file name, built in place and ended with the NUL that the kernel wants.
type Path struct {
	length  int
	tooLong bool
	text    [4096]byte // This is Linux's PATH_MAX, the largest of the systems'.
}

// Set makes the path the concatenation of parts.
// It has many callers, so it is kept out of line for size.
//
//go:noinline
func (p *Path) Set(parts ...string) {
	p.length, p.tooLong = 0, false
	for _, part := range parts {
		n := copy(p.text[p.length:len(p.text)-1], part)
		p.length += n
		p.tooLong = p.tooLong || n < len(part)
	}
	p.text[p.length] = 0
}

// String returns a view of the path, which lasts until the next Set.
func (p *Path) String() string { return unsafe.String(&p.text[0], p.length) }

// Exists reports whether the path leads to anything.
func (p *Path) Exists() bool { return p.follow() == nil }

// IsMissing reports whether the path surely leads to nothing. It costs less than a failure to open
// it.
func (p *Path) IsMissing() bool { return p.follow() == ErrMissing }

func (p *Path) check() error {
	if p.tooLong {
		return ErrPathTooLong
	}
	if strings.IndexByte(p.String(), 0) >= 0 {
		return ErrMissing // the kernel would open a shorter name
	}
	return nil
}
