// Package interrupt holds back the signals that end a program, while it has something to undo
// first.
package interrupt

import (
	"os"
	"os/signal"
	"syscall"
	"time"
)

// Error is the error for a signal that was held back.
type Error struct{ Signal syscall.Signal }

func (e Error) Error() string { return "interrupted by a signal: " + e.Signal.String() }

// Die ends the program by the signal, so that a shell that runs it in a loop stops too. It returns
// for SIGQUIT, which Go would answer with a stack dump.
func (e Error) Die() {
	if e.Signal != syscall.SIGQUIT {
		signal.Reset(e.Signal)
		syscall.Kill(os.Getpid(), e.Signal)
		time.Sleep(time.Second) // The signal may go to another thread.
	}
}

// Held is the signals that are being held back.
type Held struct{ arrived chan os.Signal }

// Hold holds back each ending signal that the program does not ignore.
func Hold() Held {
	h := Held{make(chan os.Signal, 1)}
	for _, ending := range []os.Signal{syscall.SIGINT, syscall.SIGQUIT, syscall.SIGTERM,
		syscall.SIGHUP} {
		if !signal.Ignored(ending) {
			signal.Notify(h.arrived, ending)
		}
	}
	return h
}

// Err returns [syscall.EINTR] if a signal is waiting, and otherwise nil.
func (h Held) Err() error {
	if len(h.arrived) > 0 {
		return syscall.EINTR
	}
	return nil
}

// Release lets signals through again. It returns an [Error] if one has arrived.
func (h Held) Release() error {
	signal.Stop(h.arrived)
	if len(h.arrived) > 0 {
		return Error{(<-h.arrived).(syscall.Signal)}
	}
	return nil
}
