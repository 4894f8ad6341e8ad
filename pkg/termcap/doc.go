// Package termcap finds and uses terminal descriptions, with the same search and the same answers
// as the C library libtermcap.so.2: terminfo entries behave as in ncurses, and termcap text as in
// the BSD and GNU libraries.
//
// The package remembers nothing from call to call, and needs no cgo. An [Entry] never changes, so
// any number of goroutines can share one. It is tested on Linux. It compiles for macOS, FreeBSD,
// NetBSD, OpenBSD and Windows, but has not been run there. On Windows it loads no files and does
// not know the window's size: it has the built-in entries, entries in the environment, and [Parse].
package termcap
