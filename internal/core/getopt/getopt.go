// Package getopt reads short options as GNU's getopt(3) does, for tput, which has no heap.
// Options may be bundled, and may follow operands. It never allocates.
package getopt

import (
	"errors"
	"strings"
)

// Errors in an [Option].
var (
	ErrUnknown = errors.New("is not supported")
	ErrNoValue = errors.New("needs a value")
)

// Option is one option of a command line.
type Option struct {
	Letter byte
	Value  string
	Err    error
	Name   string // the letter or, for a long option, all that follows the first hyphen
}

// Parser goes through the arguments of a command.
type Parser struct {
	Letters string   // the options, each with a colon after it if it takes a value
	Args    []string // The parser moves the operands to the front.

	at, operands int
	bundle       string // what is left of the current argument
	isPastEnd    bool   // The argument "--" has been seen.
}

// Next returns the next option, and reports whether there is one.
func (p *Parser) Next() (o Option, exists bool) {
	if p.bundle == "" && !p.nextBundle() {
		return o, false
	}
	o.Letter, o.Name = p.bundle[0], p.bundle[:1]
	if o.Letter == '-' {
		o.Name = p.bundle
	}
	p.bundle = p.bundle[len(o.Name):]

	switch i := strings.IndexByte(p.Letters, o.Letter); {
	case i < 0, o.Letter == ':':
		o.Err = ErrUnknown
	case !strings.HasPrefix(p.Letters[i+1:], ":"):
	case p.bundle != "":
		o.Value, p.bundle = p.bundle, ""
	case p.at < len(p.Args):
		o.Value = p.Args[p.at]
		p.at++
	default:
		o.Err = ErrNoValue
	}
	return o, true
}

func (p *Parser) nextBundle() bool {
	for p.at < len(p.Args) {
		arg := p.Args[p.at]
		p.at++
		switch {
		case p.isPastEnd || len(arg) < 2 || arg[0] != '-':
			p.Args[p.operands] = arg
			p.operands++
		case arg == "--":
			p.isPastEnd = true
		default:
			p.bundle = arg[1:]
			return true
		}
	}
	return false
}

// Operands returns the other arguments, once [Parser.Next] has found no more options.
func (p *Parser) Operands() []string { return p.Args[:p.operands] }
