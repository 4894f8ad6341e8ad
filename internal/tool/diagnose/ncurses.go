package diagnose

import (
	"os"

	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/tool/install"
	"libtermcap/internal/tool/ncurses"
	"libtermcap/pkg/tinfo"
)

// Comparison says whether programs that use ncurses get the same entry as this library's programs.
type Comparison struct {
	ncurses.Answer
	IsSame          bool
	Obstacle        Obstacle
	SharedDirectory string // where ncurses would find an entry for every user; empty if IsSame
}

// Obstacle is what keeps ncurses from an entry that is in a terminfo directory.
type Obstacle int

// The values of an Obstacle.
const (
	NoKnownObstacle  Obstacle = iota
	NewFormat                 // ncurses is too old to read the file.
	IgnoredDirectory          // ncurses can read the file, but does not look there.
)

// Compare asks ncurses for a terminal whose entry this library has from an origin.
func Compare(probe ncurses.Probe, name string, ours database.Origin) Comparison {
	c := Comparison{Answer: probe.Find(name)}
	c.IsSame = c.Is(ours)
	if c.IsSame || c.IsAbsent {
		return c
	}
	c.SharedDirectory = probe.SharedDirectory()
	if c.IsAssumed || ours.Directory() == "" {
		return c
	}

	isReadable := probe.CanRead(ours.Directory(), name)
	switch compiled := database.ReadFile(ours.File()); {
	case !isReadable && !tinfo.IsLegacy(compiled):
		c.Obstacle = NewFormat
	case isReadable && !c.IsFound:
		c.Obstacle = IgnoredDirectory
	}
	return c
}

// Remedy says how installing an entry would give it to ncurses' programs.
type Remedy struct {
	IsPersonal bool // A file in the user's own directory will do.
	Replaces   bool // That directory has a file of the name already.
}

// remedyFor never advises installing a faulty entry, which would break ncurses' programs too.
func remedyFor(s Setup, found *Found) *Remedy {
	if found.Ncurses.IsSame || found.Ncurses.IsAbsent || len(found.Faults) > 0 ||
		!terminfo.IsFileName(s.Name) {
		return nil
	}
	personal := install.Target{Directory: install.PersonalDirectory(s.Search.Env.Home), Name: s.Name}
	_, err := os.Lstat(personal.Path())
	isThereAlready := database.SameFile(personal.Path(), found.Entry.Origin.File())
	return &Remedy{IsPersonal: !isThereAlready ||
		found.Ncurses.Obstacle == NewFormat, Replaces: err == nil}
}
