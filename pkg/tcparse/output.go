package tcparse

import "errors"

// ErrNoRoom is the error for a result longer than the buffer given for it.
var ErrNoRoom = errors.New("result does not fit its buffer")

// result turns a length from package put into what the callers of this one expect.
func result(dst []byte, n int) (int, error) {
	if n > len(dst) {
		return 0, ErrNoRoom
	}
	return n, nil
}
