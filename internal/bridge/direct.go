//go:build direct

package bridge

// /* Only in a cgo package does the go command give the call_GOARCH.S files to the C compiler. */
import "C"
