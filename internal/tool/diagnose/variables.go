package diagnose

import (
	"errors"
	"os"
	"path/filepath"
	"strings"

	"libtermcap/internal/core/search"
	"libtermcap/internal/core/syntax"
	"libtermcap/internal/database"
)

// Variables is what is wrong with the variables that steer the search.
type Variables struct {
	UnknownSource   string // a word in $TERMCAP_SOURCES that names no source
	StraySource     StraySource
	RelativeTermcap string // the file that $TERMCAP was probably meant to name, by an absolute path
}

// StraySource says where terminfo source has been given in place of something else.
type StraySource int

// The values of a StraySource.
const (
	NoStraySource    StraySource = iota
	SourceAsName                 // The terminal's name is that of such a file.
	SourceAsFile                 // $TERMCAP names such a file.
	SourceInVariable             // $TERMCAP holds it.
)

// FindStraySource looks at the terminal's name and at $TERMCAP.
func FindStraySource(name string, env search.Environment) StraySource {
	switch {
	case syntax.IsSource(string(database.ReadFile(name))):
		return SourceAsName
	case syntax.IsSource(string(database.ReadFile(env.Termcap))):
		return SourceAsFile
	case syntax.IsSource(env.Termcap):
		return SourceInVariable
	}
	return NoStraySource
}

func examineVariables(s Setup, attempts []Attempt) Variables {
	v := Variables{StraySource: FindStraySource(s.Name, s.Search.Env)}
	if v.StraySource == NoStraySource {
		v.RelativeTermcap = relativeTermcap(s.Search.Env)
	}
	for _, a := range attempts {
		if errors.Is(a.Err, search.ErrUnknownSource) {
			v.UnknownSource = a.Origin.Label
		}
	}
	return v
}

func relativeTermcap(env search.Environment) string {
	_, err := os.Stat(env.Termcap)
	isEntry := err != nil && strings.Contains(env.Termcap, ":")
	if env.Termcap == "" || filepath.IsAbs(env.Termcap) || isEntry {
		return ""
	}
	if rest, found := strings.CutPrefix(env.Termcap, "~/"); found {
		return filepath.Join(env.Home, rest)
	}
	path, _ := filepath.Abs(env.Termcap) // This fails only if the working directory is gone.
	return path
}
