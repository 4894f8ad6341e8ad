package search

// The system's databases, separated by colons. Packagers set these with the linker's -X.
var (
	systemTerminfo = "/etc/terminfo:/lib/terminfo:/usr/lib/terminfo:/usr/share/terminfo:" +
		"/usr/local/share/terminfo:/usr/share/lib/terminfo:" +
		"/run/current-system/sw/share/terminfo:/run/current-system/profile/share/terminfo"
	systemTermcap = "/etc/termcap:/usr/etc/termcap:/usr/share/misc/termcap"
)

// Environment holds the variables that a search reads. A variable that is unset is empty.
type Environment struct {
	Paths
	Term           string // TERM
	Lines, Columns string // LINES, COLUMNS
}

// Paths holds the variables that say where to look. A set-uid or set-gid process must leave them
// empty.
type Paths struct {
	Sources                string // TERMCAP_SOURCES
	Termcap, Termpath      string // TERMCAP, TERMPATH
	Terminfo, TerminfoDirs string // TERMINFO, TERMINFO_DIRS
	Home                   string // HOME
	Fallback               string // TERMCAP_FALLBACK
}

// ReadEnvironment fetches the variables. The C libraries have their shim fetch them instead.
func ReadEnvironment(getenv func(name string) string) Environment {
	return Environment{
		Term:    getenv("TERM"),
		Lines:   getenv("LINES"),
		Columns: getenv("COLUMNS"),
		Paths: Paths{
			Sources:      getenv("TERMCAP_SOURCES"),
			Termcap:      getenv("TERMCAP"),
			Termpath:     getenv("TERMPATH"),
			Terminfo:     getenv("TERMINFO"),
			TerminfoDirs: getenv("TERMINFO_DIRS"),
			Home:         getenv("HOME"),
			Fallback:     getenv("TERMCAP_FALLBACK"),
		},
	}
}

// SystemTerminfo returns the system's terminfo directories, separated by colons.
func SystemTerminfo() string { return systemTerminfo }
