// Package bridge lets C call Go in a process where the Go runtime is never started. A c-shared
// package imports it, includes bridge.h, is built with the tag "direct", and is linked by the
// command in link/.
//
// Each architecture has a call_GOARCH file here and a GOARCH.go in link/. docs/architecture.md
// explains how it works, and how to add an architecture or a Go release.
package bridge
