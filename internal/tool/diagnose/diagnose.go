// Package diagnose finds out why a terminal does not work, for the command termcap why. It returns facts, and leaves
// the wording to the command.
package diagnose

import (
	"errors"
	"io/fs"
	"strings"

	"libtermcap/internal/core/search"
	"libtermcap/internal/core/sys"
	"libtermcap/internal/database"
	"libtermcap/internal/tool/family"
	"libtermcap/internal/tool/install"
	"libtermcap/internal/tool/ncurses"
)

// Setup is the surroundings that are to be examined.
type Setup struct {
	Name    string
	Search  database.Search
	Window  sys.Terminal // the user's terminal, on whichever standard stream it is
	Ncurses ncurses.Probe
	Getenv  func(string) string

	IsCurrent bool   // The name is $TERM, and so should suit the user's terminal.
	OwnName   string // what the terminal calls itself, if it was asked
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
	LacksSize bool // The kernel has no size for the window.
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
	CanBeAsked    bool     // An entry from the terminal's own answers could have this name.
}

// Examine searches for the terminal, and looks at the result.
func Examine(s Setup) *Report {
	r := new(Report)
	traced := s.Search
	traced.Trace = func(origin database.Origin, err error) { r.Attempts = append(r.Attempts, Attempt{origin, err}) }
	entry, err := traced.Load(s.Name)
	r.Variables = examineVariables(s, r.Attempts)
	r.Mismatch, r.LacksSize = examineMismatch(s), lacksSize(s)
	if err != nil {
		r.Missing = examineMissing(s, r.Attempts, err)
	} else {
		r.Found = examineFound(s, r.Attempts, entry)
	}
	return r
}

func examineMissing(s Setup, attempts []Attempt, err error) *Missing {
	bare := family.Trim(s.Name)
	m := &Missing{Err: err, HasStrayBytes: bare != s.Name, CloseNames: family.Suggest(s.Name, s.Search)}
	m.HasWrongCase = len(m.CloseNames) > 0 && bare != m.CloseNames[0] && strings.EqualFold(bare, m.CloseNames[0])
	m.CanBeAsked = install.IsFitName(s.Name) && !m.HasStrayBytes
	for _, a := range attempts {
		if errors.Is(a.Err, fs.ErrPermission) {
			m.Denied = append(m.Denied, a.Origin.Label)
		} else if errors.Is(a.Err, database.ErrDamaged) && !errors.Is(a.Err, search.ErrTerminfoSource) {
			m.AnyDamaged = true
		}
	}
	return m
}
