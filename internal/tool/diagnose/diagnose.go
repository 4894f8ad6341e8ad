// Package diagnose finds out why a terminal does not work, for the command termcap why. It returns
// facts, and leaves the wording to the command.
package diagnose

import (
	"errors"
	"io/fs"
	"strings"

	"libtermcap/internal/core/search"
	"libtermcap/internal/core/tty"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/tool/ask"
	"libtermcap/internal/tool/family"
	"libtermcap/internal/tool/ncurses"
)

// Setup is the surroundings that are to be examined.
type Setup struct {
	Name    string
	Search  database.Search
	Window  tty.Line // the user's terminal, on whichever standard stream it is
	Ncurses ncurses.Probe
	Getenv  func(string) string

	IsCurrent bool         // The name is $TERM, and so should suit the user's terminal.
	Asked     ask.Identity // what the terminal says of itself, if it was asked

	// OwnModes is nil if another program may have set the line's modes for itself, as a shell's
	// line editor has while this program is in the background, and a pager while it reads the
	// output.
	OwnModes *tty.Modes
}

// Attempt is one location that the search has tried. Err is nil if the entry was there.
type Attempt struct {
	Origin database.Origin
	Err    error
}

// Report is all that was found out. It has either Found or Missing.
type Report struct {
	Attempts  []Attempt
	Variables Variables
	Mismatch  *Mismatch
	Line      Line
	Found     *Found
	Missing   *Missing
}

// Missing is about a terminal that no location has.
type Missing struct {
	Err           error
	Denied        []string // files that the user may not read
	AnyDamaged    bool
	HasStrayBytes bool     // The name has a blank or control character at one end.
	HasWrongCase  bool     // The first close name differs only in case.
	CloseNames    []string // the likeliest first
	UsualChoice   string   // the entry that people use for such a terminal, if no name is close
	CanBeAsked    bool     // An entry from the terminal's own answers could have this name.
}

// Examine searches for the terminal, and looks at the result.
func Examine(s Setup) *Report {
	r := new(Report)
	traced := s.Search
	traced.Trace = func(origin database.Origin, err error) {
		r.Attempts = append(r.Attempts, Attempt{origin, err})
	}
	entry, err := traced.Load(s.Name)
	r.Variables = examineVariables(s, r.Attempts)
	r.Mismatch = examineMismatch(s, entry)
	if r.Mismatch == nil {
		r.Line = examineLine(s, entry)
	} else {
		r.Line = examineLine(s, nil) // The right entry may agree with the line.
	}
	if err != nil {
		r.Missing = examineMissing(s, r.Attempts, err)
	} else {
		r.Found = examineFound(s, r.Attempts, entry)
	}
	return r
}

func examineMissing(s Setup, attempts []Attempt, err error) *Missing {
	bare := family.Trim(s.Name)
	m := &Missing{Err: err, HasStrayBytes: bare != s.Name,
		CloseNames: family.Suggest(s.Name, s.Search)}
	m.HasWrongCase = len(m.CloseNames) > 0 && bare != m.CloseNames[0] &&
		strings.EqualFold(bare, m.CloseNames[0])
	if usual := family.UsualChoice(s.Name); len(m.CloseNames) == 0 {
		if _, err := s.Search.Load(usual); err == nil {
			m.UsualChoice = usual
		}
	}
	m.CanBeAsked = terminfo.IsFileName(s.Name) && !m.HasStrayBytes
	for _, a := range attempts {
		if errors.Is(a.Err, fs.ErrPermission) {
			m.Denied = append(m.Denied, a.Origin.Label)
		} else if errors.Is(a.Err, database.ErrDamaged) &&
			!errors.Is(a.Err, search.ErrTerminfoSource) {
			m.AnyDamaged = true
		}
	}
	return m
}
