package standin

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"runtime"
	"syscall"
	"time"
)

// The build runs as a child, so that its result can be checked. This file makes that look as if it
// had replaced this program.

var forwarded = []os.Signal{
	syscall.SIGHUP, syscall.SIGINT, syscall.SIGQUIT, syscall.SIGTERM, syscall.SIGUSR1, syscall.SIGUSR2, syscall.SIGALRM,
}

// Run runs a command with this program's standard streams, and passes on the signals that only this
// program gets.
func Run(command, environ []string) (syscall.WaitStatus, error) {
	signals := make(chan os.Signal, len(forwarded))
	for _, s := range forwarded {
		if !signal.Ignored(s) {
			signal.Notify(signals, s)
		}
	}
	defer signal.Stop(signals)

	// The shell gives the usual statuses for a command that cannot be run, and runs a script that
	// has no #! line.
	cmd := exec.Command("/bin/sh", append([]string{"-c", `exec "$@"`, "termcap-standin"}, command...)...)
	cmd.Env, cmd.Stdin, cmd.Stdout, cmd.Stderr = environ, os.Stdin, os.Stdout, os.Stderr
	cmd.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL}
	runtime.LockOSThread() // That signal is sent when the thread that started the child ends.
	w := startWitness()
	defer func() { w.stop() }()
	if err := cmd.Start(); err != nil {
		return 0, err
	}
	ended := make(chan error)
	go func() { ended <- cmd.Wait() }()

	for {
		select {
		case <-ended:
			return cmd.ProcessState.Sys().(syscall.WaitStatus), nil
		case s := <-signals:
			if w.wasHit() {
				w = startWitness()
			} else {
				cmd.Process.Signal(s)
			}
		}
	}
}

// witness is an idle process in the same process group. A signal that kills it, as Ctrl-C does,
// went to the whole group. The build has that signal already, and must not get it twice.
type witness struct {
	input io.Closer
	ended chan struct{}
}

func startWitness() witness {
	cmd := exec.Command("/bin/sh", "-c", "ulimit -c 0; read -r line")
	input, err := cmd.StdinPipe()
	if err != nil || cmd.Start() != nil {
		return witness{} // Then every signal is passed on.
	}
	w := witness{input, make(chan struct{})}
	go func() {
		cmd.Wait()
		close(w.ended)
	}()
	return w
}

func (w witness) wasHit() bool {
	select {
	case <-w.ended:
		return true
	case <-time.After(100 * time.Millisecond):
		return false
	}
}

func (w witness) stop() {
	if w.input != nil {
		w.input.Close()
	}
}

// DieBy ends this program by a signal. It has a shell do so, since Go would answer some signals
// with a stack dump.
func DieBy(s syscall.Signal) {
	syscall.Exec("/bin/sh", []string{"sh", "-c", fmt.Sprintf("ulimit -c 0; kill -%d $$", int(s))}, nil)
}
