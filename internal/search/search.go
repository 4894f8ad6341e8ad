// Package search finds a terminal's entry: it walks the places that the environment names, in order, and loads the
// first that has it. It never allocates, so both the C library and the Go API are built on it.
package search

import (
	"errors"
	"unsafe"

	"libtermcap/internal/builtin"
	"libtermcap/internal/entry"
	"libtermcap/internal/sys"
	"libtermcap/pkg/tcparse"
)

// Limits on input.
const (
	MaxName = 512
	MaxFile = 64 << 20
)

// Errors from [Searcher.Load].
var (
	ErrNotFound    = errors.New("no entry for this terminal")
	ErrNoDatabase  = errors.New("no terminal database")
	ErrNameTooLong = errors.New("terminal name is longer than 512 bytes")
	ErrGeneric     = errors.New("entry is generic (gn), and describes no terminal")
)

// Errors in an [Attempt], besides those of the packages that read files and entries.
var (
	ErrNoEntry       = errors.New("no such entry")
	ErrUnfitName     = errors.New("name cannot be a file name")
	ErrFileTooLarge  = errors.New("file is larger than 64 MiB")
	ErrBinary        = errors.New("binary file, not termcap text")
	ErrBadEncoding   = errors.New("not valid base64 or hexadecimal")
	ErrUnknownSource = errors.New("not one of env, terminfo, termcap and builtin")
)

// Attempt says what one place gave. Its strings last only while the trace function runs.
type Attempt struct {
	Source Source
	Place  string // a path, or the name of a variable
	Line   int    // of the entry in termcap text, or 0
	Err    error  // nil if the entry was loaded

	// Where a tc= field led to Err, these say which. It may stand in a parent, in another file.
	Parent    string
	ChildFile string
	ChildLine int
}

// Searcher holds the settings of a search and all the memory that one needs. It is large, and can be reused.
type Searcher struct {
	Env   Environment
	Trace func(*Attempt) // if set, called for each place tried

	// NoScreenSubstitute makes a name such as screen.xterm a miss if no place has it. A tc= parent is not affected.
	NoScreenSubstitute bool

	// Resolved is the text of the entry last loaded, if it was a text entry.
	Resolved []byte

	name    [MaxName]byte
	route   route
	attempt Attempt
	file    sys.File
	path    sys.Path

	// Termcap text alone touches the rest, so a terminfo search leaves those pages unmapped.
	childPath sys.Path
	children  [tcparse.MaxDepth + 1]cursor // where each record being resolved was found
	reader    reader
	resolver  tcparse.Resolver
	inherited [tcparse.MaxEntry]byte
}

// Load fills dst with the first entry for name. After an error, dst holds nothing of use.
func (s *Searcher) Load(dst *entry.Entry, name string) error {
	if len(name) > MaxName {
		return ErrNameTooLong
	}
	// Go's string functions read whole vectors, which past the end of a caller's string would upset valgrind.
	name = unsafe.String(&s.name[0], copy(s.name[:], name))
	if unknown := s.route.plan(&s.Env.Paths); unknown != "" {
		s.attempt = Attempt{Source: "TERMCAP_SOURCES", Place: unknown}
		s.report(ErrUnknownSource)
	}
	for c := (cursor{}); s.route.advance(&c); {
		err := s.loadAt(dst, name, &c)
		if err == nil && dst.IsGeneric() {
			return s.report(ErrGeneric)
		}
		if s.report(err) == nil {
			return nil
		}
	}
	if standIn := s.standIn(name); standIn != "" && !s.NoScreenSubstitute {
		return s.report(s.loadAt(dst, standIn, &cursor{Place: Place{FromBuiltin, BuiltinEntries, "built-in stand-in for screen.*", ""}}))
	}
	if !s.anyDatabase() {
		return ErrNoDatabase
	}
	return ErrNotFound
}

// standIn returns the built-in entry that serves for a name that no place has, or "".
func (s *Searcher) standIn(name string) string {
	if !s.route.has(builtinEntries) {
		return ""
	}
	return builtin.StandIn(name)
}

// UsesTerminfo reports whether the last search had terminfo among its sources.
func (s *Searcher) UsesTerminfo() bool { return s.route.has(terminfoVariable) }

// FellBack reports whether the last search gave a built-in entry because terminfo had none.
func (s *Searcher) FellBack() bool {
	return s.attempt.Source == FromBuiltin && s.route.precedes(terminfoVariable, builtinEntries)
}

// Recover makes the searcher usable after a search that was abandoned halfway. Any file that the search had open stays
// open, since its descriptor may have been closed and reused meanwhile.
func (s *Searcher) Recover() {
	s.reader.opened, s.reader.current, s.reader.index.mapped = 0, nil, nil
	s.resolver = tcparse.Resolver{}
}

// SetSize gives a loaded entry the size from $LINES and $COLUMNS, or else that of the terminal.
func (s *Searcher) SetSize(dst *entry.Entry, terminal sys.Terminal) {
	dst.SetSize(terminal.Rows, terminal.Columns)
	dst.SetSize(parseSize(s.Env.Lines), parseSize(s.Env.Columns))
	dst.SetDefaultSize()
}

func (s *Searcher) loadAt(dst *entry.Entry, name string, c *cursor) error {
	s.attempt, s.Resolved = Attempt{Source: c.Source}, nil
	if c.IsText() {
		err := s.loadText(dst, name, c)
		s.attempt.Place = c.label(&s.path)
		return err
	}
	err := s.loadCompiled(dst, name, &c.Place)
	s.attempt.Place = s.path.String()
	return err
}

func (s *Searcher) report(err error) error {
	if s.Trace != nil {
		s.attempt.Err = err
		s.Trace(&s.attempt)
	}
	return err
}

// anyDatabase reports whether any folder or file on the route exists.
func (s *Searcher) anyDatabase() bool {
	for c := (cursor{}); s.route.advance(&c); {
		if c.isPath() {
			if s.path.Set(c.Value, c.Suffix); s.path.Exists() {
				return true
			}
		}
	}
	return false
}

// IsText reports whether the place holds termcap text.
func (p *Place) IsText() bool { return p.Form == TextEntry || p.Form == TextFile }

func (p *Place) isPath() bool {
	return p.Form != TextEntry && p.Form != EncodedEntry && p.Form != BuiltinEntries
}

func (p *Place) label(scratch *sys.Path) string {
	switch {
	case p.Form == EncodedEntry:
		scratch.Set("$TERMINFO")
	case p.Form == TextEntry && p.Source == FromEnv:
		scratch.Set("$TERMCAP")
	case p.Form == TextEntry:
		scratch.Set("text")
	default:
		scratch.Set(p.Value, p.Suffix)
	}
	return scratch.String()
}
