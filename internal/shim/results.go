package shim

// #include "shim.h"
import "C"

import (
	"sync/atomic"

	"libtermcap/pkg/tcparse"
)

// keptResults is how many more expansions a result outlives.
const keptResults = 8

// badFormat is what the classic libraries return for a code that they do not know.
const badFormat = "OOPS"

// Result is the buffer of one expansion. It has room for the NUL, and keeps the next buffer off the
// same cache set.
type Result [C.MAX_EXPANSION + 64]byte

var (
	results    [keptResults + 1]Result
	expansions atomic.Uint32 // A wider count would take a lock on arm.
)

// NextResult gives each caller its own buffer, even when threads or signal handlers race.
func NextResult() *Result {
	// If the count overflowed, it would skip some buffers. So it is set back by whole rounds, long
	// before that.
	const buffers, wholeRounds = uint32(len(results)), uint32(len(results)) << 16
	count := expansions.Add(1)
	if count == wholeRounds {
		expansions.Add(^(wholeRounds - 1)) // This subtracts wholeRounds.
	}
	return &results[count%buffers]
}

// Room returns the part that an expansion may fill.
func (r *Result) Room() []byte { return r[:C.MAX_EXPANSION] }

// AsCString turns the outcome of an expansion into a C string, or NULL.
func (r *Result) AsCString(n int, err error) uintptr {
	if err != nil {
		if err != tcparse.ErrBadCode {
			return 0
		}
		n = copy(r[:], badFormat)
	}
	r[n] = 0
	return Address(&r[0])
}
