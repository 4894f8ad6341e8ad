// Package search finds a terminal's entry: it walks the locations that the environment names, in
// order, and loads the first entry of that name. It never allocates, so both the C library and the
// Go API are built on it.
//
// The ladder of a search is name → route (route.go) → one location (compiled.go or text.go) → bytes
// → entry. A text entry then has its tc= fields followed (parents.go).
package search

import (
	"errors"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/put"
	"libtermcap/internal/core/sys"
	"libtermcap/internal/core/tty"
	"libtermcap/internal/core/wordwise"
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
	ErrNoName      = errors.New("no terminal name: TERM is not set")
	ErrNameTooLong = errors.New("terminal name is longer than 512 bytes")
	ErrGeneric     = errors.New("entry is generic (gn), and describes no terminal")
)

// Errors in an [Attempt], besides those of the packages that read files and entries.
var (
	ErrNoEntry        = errors.New("no such entry")
	ErrUnfitName      = errors.New("name cannot be a file name")
	ErrFileTooLarge   = errors.New("file is larger than 64 MiB")
	ErrBinary         = errors.New("binary file, not termcap text; if it is UTF-16, convert it with iconv")
	ErrTerminfoSource = errors.New("terminfo source, not termcap text; termcap install --from takes it")
	ErrBadEncoding    = errors.New("not valid base64 or hexadecimal")
	ErrFallingBack    = errors.New("sought in place of the terminal")
	ErrUnknownSource  = errors.New("not one of env, terminfo, termcap and builtin")
)

// Attempt says what one location gave. Its strings and slices share the searcher's memory, until
// the next location is tried.
type Attempt struct {
	Source         Source
	Form           Form
	Location       string // a path, or a phrase such as "$TERMCAP"
	LocationNumber int    // on the route, from 1
	Line           int    // where the entry starts in termcap text, or 0
	Text           []byte // a text entry, joined with its parents
	HasParents     bool   // The text entry has a tc= field.
	IsFallback     bool   // The entry is the one that $TERMCAP_FALLBACK names.
	Err            error  // nil if the entry was loaded
	Field          Field  // the tc= field that led to Err, if one did
}

// Searcher holds the settings of a search and all the memory that one needs. It is large, and can
// be reused.
type Searcher struct {
	Env Environment

	// Trace, if set, is called for each location tried.
	Trace func(Attempt)

	// OnLink, if set, is called for each tc= field, and says whether to go on. Without it, the
	// first failure ends the entry.
	OnLink func(Link) (goOn bool)

	// OnCompiledParent, if set, may change a terminfo parent before termcap text inherits from it.
	OnCompiledParent func(*entry.Entry)

	// MayBeCompiled, if set, can spare the search for a parent its system calls, by saying that no
	// directory has a name.
	MayBeCompiled func(name string) bool

	// NoScreenSubstitute makes a name such as screen.xterm a miss if no location has it. A tc=
	// parent is not affected.
	NoScreenSubstitute bool

	found Attempt // the latest, which is too large to pass about
	name  [MaxName]byte
	route route
	file  sys.File
	path  sys.Path // holds the Location of an attempt

	// Termcap text alone touches the rest, so a terminfo search leaves those pages unmapped.
	hasParents bool
	parentPath sys.Path
	children   [tcparse.MaxDepth + 1]cursor // where each record that is being resolved was found
	reader     reader
	resolver   tcparse.Resolver
	inherited  [tcparse.MaxEntry]byte // a terminfo parent, as termcap text
}

// Load fills dst with the first entry for name, and returns the attempt that found it. After an
// error, neither holds anything of use.
func (s *Searcher) Load(dst *entry.Entry, name string) (*Attempt, error) {
	s.found = Attempt{}
	if len(name) > MaxName {
		return &s.found, ErrNameTooLong
	}
	// Go's string functions read whole vectors, which past the end of a caller's string would upset
	// valgrind.
	name = put.View(s.name[:copy(s.name[:], name)])
	if unknown := s.route.plan(&s.Env.Paths); unknown != "" {
		s.note("TERMCAP_SOURCES", unknown, ErrUnknownSource)
	}

	substitute := s.screenSubstitute(name)
	if s.NoScreenSubstitute {
		substitute = ""
	}
	for c := (cursor{}); s.route.advance(&c); {
		if substitute != "" && s.route.stages[c.stage] == screenEntry {
			continue // The substitute is the better entry, as any built-in one is.
		}
		if err := s.tryAndTrace(dst, name, &c); err == nil || err == ErrGeneric {
			return &s.found, err
		}
	}
	if substitute != "" {
		return &s.found, s.tryAndTrace(dst, substitute, &cursor{Location: screenSubstitutes})
	}
	if !s.anyDatabase() {
		return &s.found, ErrNoDatabase
	}
	return &s.found, ErrNotFound
}

func (s *Searcher) tryAndTrace(dst *entry.Entry, name string, c *cursor) error {
	s.found = s.try(dst, name, c)
	if s.found.Err == nil && dst.IsGeneric() {
		s.found.Err = ErrGeneric
	}
	s.trace(&s.found)
	return s.found.Err
}

// note traces something other than a location. It is kept out of line for size.
//
//go:noinline
func (s *Searcher) note(variable Source, value string, err error) {
	s.trace(&Attempt{Source: variable, Location: value, Err: err})
}

// LoadOrFallBack is [Searcher.Load] for the terminal that a program is to use. If that is the
// process's own and is found nowhere, it loads the entry that $TERMCAP_FALLBACK names, if any.
func (s *Searcher) LoadOrFallBack(dst *entry.Entry, name string, hasName bool) (*Attempt, error) {
	err := ErrNoName
	if hasName {
		_, err = s.Load(dst, name)
	}
	isNowhere := err == ErrNoName || err == ErrNotFound || err == ErrNoDatabase
	if s.Env.Fallback == "" || !isNowhere || !s.isOwnTerminal(name) {
		s.found.IsFallback = false
		return &s.found, err
	}
	s.note("TERMCAP_FALLBACK", s.Env.Fallback, ErrFallingBack)
	if _, fallbackErr := s.Load(dst, s.Env.Fallback); fallbackErr == nil {
		s.found.IsFallback, err = true, nil
	}
	return &s.found, err
}

// isOwnTerminal is false for any name but $TERM, since the program may be asking whether that
// exists. With no $TERM and no terminal, the output is most likely a log.
func (s *Searcher) isOwnTerminal(name string) bool {
	if name == "" && s.Env.Term == "" {
		_, line := tty.FindOnAnyStream()
		return line.Present
	}
	return wordwise.SameText(name, s.Env.Term)
}

// try loads an entry from one location.
func (s *Searcher) try(dst *entry.Entry, name string, c *cursor) Attempt {
	if c.IsText() {
		return s.tryText(dst, name, c)
	}
	label, err := s.loadCompiled(dst, name, &c.Location, &s.path)
	return Attempt{Source: c.Source, Form: c.Form, Location: label, LocationNumber: c.number,
		Err: err}
}

func (s *Searcher) trace(attempt *Attempt) {
	if s.Trace != nil {
		s.Trace(*attempt)
	}
}

// screenSubstitutes comes after the last location of every route that has the built-in entries.
var screenSubstitutes = Location{Source: FromBuiltin, Form: BuiltinEntries,
	Value: "built-in substitute for screen.*"}

// screenSubstitute returns the built-in entry that serves for a name such as screen.xterm, or "".
func (s *Searcher) screenSubstitute(name string) string {
	substitute := builtin.ScreenSubstitute(name)
	if substitute == "" || !s.route.has(builtinEntries) || !builtin.Has(substitute) {
		return ""
	}
	return substitute
}

// anyDatabase reports whether any directory or file on the route exists.
func (s *Searcher) anyDatabase() bool {
	for c := (cursor{}); s.route.advance(&c); {
		if c.IsPath() && c.pathIn(&s.path).Exists() {
			return true
		}
	}
	return false
}

// UsesTerminfo reports whether the last search had terminfo among its sources.
func (s *Searcher) UsesTerminfo() bool { return s.route.has(terminfoVariable) }

// PrefersTerminfo reports whether the last search had terminfo before the built-in entries.
func (s *Searcher) PrefersTerminfo() bool {
	return s.route.precedes(terminfoVariable, builtinEntries)
}

// Recover makes the searcher usable after a search that was abandoned halfway. Any file that the
// search had open stays open, since its descriptor may have been closed and reused meanwhile.
func (s *Searcher) Recover() {
	s.reader.opened, s.reader.current, s.reader.index.mapped = 0, nil, nil
	s.resolver = tcparse.Resolver{}
}
