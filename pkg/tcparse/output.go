package tcparse

import "errors"

// ErrNoRoom is the error for a result longer than the buffer given for it.
var ErrNoRoom = errors.New("result does not fit its buffer")

// badCode stands for the length of an expansion that met one.
const badCode = -1

// The put functions write at dst[n] and return the new length. They go on counting when dst is full.

func put(dst []byte, n int, c byte) int {
	if uint(n) < uint(len(dst)) {
		dst[n] = c
	}
	return n + 1
}

func putText(dst []byte, n int, text string) int {
	if n < len(dst) {
		copy(dst[n:], text)
	}
	return min(n+len(text), len(dst)+1)
}

func result(dst []byte, n int) (int, error) {
	switch {
	case n == badCode:
		return 0, ErrBadCode
	case n > len(dst):
		return 0, ErrNoRoom
	}
	return n, nil
}
