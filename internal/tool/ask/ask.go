// Package ask lets a terminal describe itself, with the XTGETTCAP queries that xterm's ctlseqs.txt documents.
//
// A query is ESC P + q, a capability's name in hexadecimal, and ESC \. A terminal that does not know the queries says
// nothing. So each batch of them ends with a request for the device attributes, which every terminal answers.
package ask

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"time"
)

// Errors from [Describe].
var (
	ErrSilent    = errors.New("the terminal does not answer")
	ErrSlow      = errors.New("the terminal answers too slowly")
	ErrFlood     = errors.New("the terminal's replies are too long")
	ErrTooLittle = errors.New("the terminal does not describe itself")
)

// Interrupted is the error for a signal that came while the terminal was being asked.
type Interrupted struct{ Signal os.Signal }

func (e Interrupted) Error() string { return "interrupted by a signal: " + e.Signal.String() }

// patience holds the limits on waiting.
type patience struct {
	silence time.Duration // with not a byte from the terminal
	total   time.Duration
}

var usualPatience = patience{silence: 2 * time.Second, total: 5 * time.Second}

// Describe asks the controlling terminal for its capabilities. name is what the terminal is called here, which helps
// if the terminal gives no name of its own.
func Describe(name string) (*Description, error) { return describe("/dev/tty", name, usualPatience) }

func describe(device, name string, limits patience) (*Description, error) {
	l, err := openLine(device)
	if err != nil {
		return nil, fmt.Errorf("no terminal to ask: %w", err)
	}
	heard, err := askAll(l, limits)
	if err := cmp.Or(l.close(), err); err != nil { // A signal, which close reports, is the cause of any other error.
		return nil, err
	}
	return interpret(heard, name)
}

// askAll starts with a tiny batch, since a terminal that does not know the queries may print them. Each batch is larger
// than the last, but none is sent unless there is time for its replies. Replies that came after the end would be read
// by the shell.
func askAll(l *line, limits patience) (*replies, error) {
	const growth = 4
	heard, deadline := newReplies(), time.Now().Add(limits.total)
	batch, rest := firstNames, otherNames()
	for len(batch) > 0 {
		start := time.Now()
		if err := l.exchange(queries(batch), heard, limits.silence, deadline); err != nil {
			return nil, err
		}
		if _, canMove := heard.values["cup"]; !canMove {
			return heard, nil
		}
		timeForEach := time.Since(start) / time.Duration(len(batch))
		count := min(growth*len(batch), len(rest))
		batch, rest = rest[:count], rest[count:]
		if timeForEach*time.Duration(count) > time.Until(deadline) {
			return nil, ErrSlow
		}
	}
	if !heard.hasAnyFlag() { // Only then must the flag for the keyboard protocol be found in another way.
		return heard, l.exchange(keyboardQuery+attributesQuery, heard, limits.silence, deadline)
	}
	return heard, nil
}
