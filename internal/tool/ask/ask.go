// Package ask lets a terminal describe itself, with the XTGETTCAP queries that xterm's ctlseqs.txt
// documents.
//
// A query is ESC P + q, a capability's name in hexadecimal, and ESC \. A terminal that does not
// know the queries says nothing. So each batch of them ends with a request for the device
// attributes, which every terminal answers.
package ask

import (
	"cmp"
	"errors"
	"time"

	"libtermcap/internal/tool/lazy"
)

// Errors from [Describe].
var (
	ErrNoTerminal = errors.New("no terminal to ask")
	ErrBackground = errors.New("the command is in the background, " +
		"where it cannot read the terminal's answers")
	ErrSilent    = errors.New("the terminal does not answer")
	ErrSlow      = errors.New("the terminal answers too slowly")
	ErrFlood     = errors.New("the terminal's replies are too long")
	ErrTooLittle = errors.New("the terminal does not describe itself")
	ErrSenseless = errors.New("the terminal's answers make no usable entry")
)

// patience holds the limits on waiting.
type patience struct {
	silence time.Duration // with not a byte from the terminal
	total   time.Duration
}

var usualPatience = patience{silence: 2 * time.Second, total: 5 * time.Second}

// Describe asks the controlling terminal for its capabilities. name is what the terminal is called
// here, which helps if the terminal gives no name of its own.
func Describe(name string) (*Description, error) { return describe("/dev/tty", name, usualPatience) }

func describe(device, name string, limits patience) (*Description, error) {
	heard, err := converse(device, limits, (*line).askAll)
	if err != nil {
		return nil, err
	}
	return interpret(heard, name)
}

// Identity is what a terminal says that it is. What it does not say is zero.
type Identity struct {
	Name          string // such as kitty or XTerm
	Rows, Columns int32
}

// Identify asks the controlling terminal for its name and the size of its window.
func Identify() (Identity, error) {
	ask := func(l *line) error { return l.exchange(erasing(versionQuery + modelQuery + sizeQuery)) }
	heard, err := converse("/dev/tty", usualPatience, ask)
	if err != nil {
		return Identity{}, err
	}
	identity := Identity{productName().FindString(heard.version), heard.rows, heard.columns}
	if heard.isScreen {
		identity.Name = "screen"
	}
	return identity, nil
}

// productName matches the start of such answers as "XTerm(379)", "tmux 3.3a" and "xterm.js(5.5.0)".
var productName = lazy.Regexp(`^[A-Za-z][\w.-]*`)

// converse opens the terminal for some questions, and leaves it as it was.
func converse(device string, limits patience, ask func(*line) error) (*replies, error) {
	l, err := openLine(device, limits)
	if err != nil {
		return nil, err
	}
	err = ask(l)
	// A signal, which close reports, is the cause of any other error.
	if err := cmp.Or(l.close(), err); err != nil {
		return nil, err
	}
	return l.heard, nil
}

// askIdentity sends only control sequences, which terminals pass over if they do not know them.
func (l *line) askIdentity() error { return l.exchange(erasing(versionQuery + modelQuery)) }

// askAll starts with two queries, since a terminal that does not know them may print them. Each
// batch is larger than the last, but none is sent unless there is time for its replies. Replies
// that came after the end would be read by the shell.
func (l *line) askAll() error {
	const growth = 4
	// GNU screen passes a query on as text to the terminal outside, where nothing that is sent here
	// could erase it.
	if err := l.askIdentity(); err != nil || l.heard.isScreen {
		return err
	}
	batch, rest := firstNames, otherNames()
	text := erasing(queries(batch))
	for len(batch) > 0 {
		start := time.Now()
		if err := l.exchange(text); err != nil {
			return err
		}
		if _, canMove := l.heard.values["cup"]; !canMove {
			return nil
		}
		timeForEach := time.Since(start) / time.Duration(len(batch))
		count := min(growth*len(batch), len(rest))
		batch, rest = rest[:count], rest[count:]
		text = queries(batch)
		if timeForEach*time.Duration(count) > time.Until(l.deadline) {
			return ErrSlow
		}
	}
	// Only then must the flag for the keyboard protocol be found in another way.
	if !l.heard.hasAnyFlag() {
		return l.exchange(keyboardQuery)
	}
	return nil
}

// erasing makes a terminal that prints some queries erase them again. It saves the cursor, and
// afterwards restores it and clears the rest of the line.
func erasing(queries string) string { return "\x1b7" + queries + "\x1b8\x1b[K" }
