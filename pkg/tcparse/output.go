package tcparse

import "errors"

// ErrNoRoom is the error for a result longer than the buffer given for it.
var ErrNoRoom = errors.New("result does not fit its buffer")

// output fills a buffer, and goes on counting when it is full.
type output struct {
	dst []byte
	n   int
}

func (o *output) put(c byte) {
	if o.n < len(o.dst) {
		o.dst[o.n] = c
	}
	o.n++
}

func (o *output) putText(text string) {
	if o.n < len(o.dst) {
		copy(o.dst[o.n:], text)
	}
	o.n = min(o.n+len(text), len(o.dst)+1)
}

// putDecimal writes value with at least the given number of digits.
func (o *output) putDecimal(value int32, digits int) {
	magnitude := uint32(value)
	if value < 0 {
		o.put('-')
		magnitude = -magnitude
	}
	var reversed [10]byte
	n := 0
	for ; magnitude > 0 || n < digits; n++ {
		reversed[n], magnitude = byte('0'+magnitude%10), magnitude/10
	}
	for ; n > 0; n-- {
		o.put(reversed[n-1])
	}
}

func (o *output) result() (int, error) {
	if o.n > len(o.dst) {
		return 0, ErrNoRoom
	}
	return o.n, nil
}
