//go:build linux && (ppc64 || ppc64le)

package tty

import "golang.org/x/sys/unix"

// getModesWithRates is the usual request here, since the usual answer holds the rates as numbers
// too.
const getModesWithRates = unix.TCGETS
