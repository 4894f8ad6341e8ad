//go:build darwin || freebsd || netbsd || openbsd

package sys

const largeFile = 0
