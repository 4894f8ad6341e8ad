package main

// #include "core.h"
import "C"

import (
	"sync/atomic"

	"libtermcap/pkg/tcparse"
)

// keptResults is how many more expansions a result outlives.
const keptResults = 8

// badFormat is what the classic libraries return for a code that they do not know.
const badFormat = "OOPS"

// result has room for the NUL, and keeps its neighbours off the same cache set.
type result [C.MAX_EXPANSION + 64]byte

var (
	results    [2 * keptResults]result // a power of two, so that the count may wrap
	expansions atomic.Uint32           // a wider one would take a lock on arm
)

func nextResult() *result { return &results[expansions.Add(1)%uint32(len(results))] }

func (r *result) room() []byte { return r[:C.MAX_EXPANSION] }

// asCString turns the outcome of an expansion into a C string, or NULL.
func (r *result) asCString(n int, err error) C.uintptr_t {
	if err != nil {
		if err != tcparse.ErrBadCode {
			return 0
		}
		n = copy(r[:], badFormat)
	}
	r[n] = 0
	return address(&r[0])
}
