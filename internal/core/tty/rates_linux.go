//go:build !ppc64 && !ppc64le

package tty

import "golang.org/x/sys/unix"

// getModesWithRates is the request whose answer holds a terminal's rates as numbers.
const getModesWithRates = unix.TCGETS2
