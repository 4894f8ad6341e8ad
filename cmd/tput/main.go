// Tput is one program with the names tput, clear and reset. Build it with make. See
// termcap-tput(1).
//
// The Go runtime is never started in it, so it keeps the core's rules, which docs/architecture.md
// gives and the link enforces.
package main

/*
#cgo direct CPPFLAGS: -DBRIDGE_DIRECT -I${SRCDIR}/../../internal/bridge
#include "tput.h"
*/
import "C"

import (
	"strings"
	"unsafe"

	"golang.org/x/sys/unix"

	_ "libtermcap/internal/bridge"
	"libtermcap/internal/core/put"
	"libtermcap/internal/core/search"
)

func main() {}

var (
	program     string // the name that starts each message
	environment []string
	isSecure    bool

	// The first failure is the one that is reported.
	message []byte
	cause   unix.Errno
)

//export core_run
func core_run(run *C.struct_run) C.int {
	words := unsafe.Slice((*string)(unsafe.Pointer(run.words)), run.arguments+run.variables)
	args := words[:run.arguments]
	environment = words[run.arguments:]
	message = unsafe.Slice((*byte)(unsafe.Pointer(&run.message)), len(run.message)-1)
	searcher.Env = search.ReadEnvironment(getenv)
	isSecure = bool(run.is_secure)
	if isSecure {
		searcher.Env.Paths = search.Paths{}
	}
	if len(args) > 0 {
		program, args = args[0][strings.LastIndexByte(args[0], '/')+1:], args[1:]
	}

	status := runAs(program, args)
	if errno := out.flush(); errno != 0 {
		status = failFor(errno, exitSystem+int(errno), "write error")
	}
	run.error_number = C.int(cause)
	return C.int(min(status, 255))
}

func getenv(name string) string {
	for _, variable := range environment {
		if len(variable) > len(name) && variable[len(name)] == '=' && variable[:len(name)] == name {
			return variable[len(name)+1:]
		}
	}
	return ""
}

// fail leaves a message for C to print, and returns the status.
func fail(status int, parts ...string) int { return failFor(0, status, parts...) }

func failFor(errno unix.Errno, status int, parts ...string) int {
	const longestPart = 128
	if hasFailed() {
		return status
	}
	n := put.Printable(message, 0, program[:min(len(program), longestPart)])
	n = put.Text(message, n, ": ")
	for _, part := range parts {
		n = put.Printable(message, n, part[:min(len(part), longestPart)])
	}
	cause = errno
	return status
}

func hasFailed() bool { return message[0] != 0 }
