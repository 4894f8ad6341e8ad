package ask

import (
	"cmp"
	"fmt"
	"io"
	"os/signal"
	"time"

	"libtermcap/internal/core/tty"
	"libtermcap/internal/tool/interrupt"

	"golang.org/x/sys/unix"
)

// line is a terminal that has been set to hand over its replies at once, without showing them.
type line struct {
	fd       int
	saved    tty.Modes
	signals  interrupt.Held
	silence  time.Duration
	deadline time.Time
	heard    *replies
}

// openLine holds back the signals that would end the program, until [line.close] has restored the
// terminal's modes.
func openLine(device string, limits patience) (*line, error) {
	fd, err := unix.Open(device, unix.O_RDWR|unix.O_NONBLOCK|unix.O_NOCTTY|unix.O_CLOEXEC, 0)
	if err != nil {
		return nil, fmt.Errorf("%w: %s: %w", ErrNoTerminal, device, err)
	}
	var saved tty.Modes
	if errno := saved.Get(uintptr(fd)); errno != 0 {
		unix.Close(fd)
		return nil, fmt.Errorf("%w: %s: %w", ErrNoTerminal, device, errno)
	}
	if tty.IsInBackground(uintptr(fd)) {
		unix.Close(fd)
		return nil, ErrBackground
	}
	// Should the program lose the foreground later, these would stop it while it holds back the
	// signals that end it.
	signal.Ignore(unix.SIGTTOU, unix.SIGTTIN)
	l := &line{fd, saved, interrupt.Hold(), limits.silence, time.Now().Add(limits.total),
		newReplies()}

	modes := saved
	modes.MakeQuiet()
	if errno := modes.Set(uintptr(fd)); errno != 0 {
		l.close()
		return nil, fmt.Errorf("%s: %w", device, errno)
	}
	return l, nil
}

// close discards any input that is left, and restores the modes. It reports a signal that came
// meanwhile.
func (l *line) close() (err error) {
	discarded := tty.DiscardInput(uintptr(l.fd))
	if errno := cmp.Or(l.saved.Set(uintptr(l.fd)), discarded); errno != 0 {
		err = fmt.Errorf("restoring the terminal's modes: %w", errno)
	}
	unix.Close(l.fd)
	return cmp.Or(l.signals.Release(), err)
}

// exchange sends a batch of queries and reads their replies. It reads while it writes, since a
// terminal may stop reading until its replies are taken. Even after a signal it goes on to the end
// of the batch, so that no reply is left over.
func (l *line) exchange(batch string) error {
	const tick = 50 // milliseconds
	if err := l.signals.Err(); err != nil {
		return err
	}
	var flood error
	unsent, buffer := []byte(batch+attributesQuery), make([]byte, 4096)
	for lastHeard := time.Now(); ; {
		events := []unix.PollFd{{Fd: int32(l.fd), Events: unix.POLLIN}}
		if len(unsent) > 0 {
			events[0].Events |= unix.POLLOUT
		}
		unix.Poll(events, tick) // Any failure shows in the calls that follow, which never block.

		if len(unsent) > 0 {
			written, _ := unix.Write(l.fd, unsent)
			unsent = unsent[max(written, 0):]
		}
		n, err := unix.Read(l.fd, buffer)
		switch {
		case err == unix.EAGAIN || err == unix.EINTR:
		case err != nil:
			return fmt.Errorf("reading the terminal: %w", err)
		case n == 0:
			return fmt.Errorf("reading the terminal: %w", io.ErrUnexpectedEOF)
		default:
			lastHeard = time.Now()
			var isEnd bool
			isEnd, flood = l.heard.add(buffer[:n])
			if isEnd {
				return flood
			}
		}

		isSilent, isLate := time.Since(lastHeard) > l.silence, time.Now().After(l.deadline)
		switch {
		case !isSilent && !isLate:
		case flood != nil:
			return flood
		case l.heard.size == 0:
			return ErrSilent
		default:
			return ErrSlow
		}
	}
}
