package search

import (
	"slices"
	"strings"

	"libtermcap/internal/core/sys"
)

// Source is a group of locations, as named in $TERMCAP_SOURCES.
type Source string

// The sources, in their usual order.
const (
	FromEnv      Source = "env"
	FromTerminfo Source = "terminfo"
	FromTermcap  Source = "termcap"
	FromBuiltin  Source = "builtin"
)

// Form is what a location holds.
type Form uint8

// The forms that a location can have.
const (
	TextEntry       Form = iota // Value is termcap text
	TextFile                    // Value is a termcap file
	EncodedEntry                // Value is a compiled entry, as b64:… or hex:…
	Directory                   // Value is a terminfo directory, searched by letter and in hex
	LetterDirectory             // the same, looking only by letter
	HexDirectory                // the same, looking only in hex
	BuiltinEntries
)

// Location is somewhere to look for a terminal.
type Location struct {
	Source Source
	Form   Form
	Value  string
	Suffix string // It completes a path under $HOME. For an encoded entry, it names the variable.
}

// IsText reports whether the location holds termcap text.
func (p *Location) IsText() bool { return p.Form == TextEntry || p.Form == TextFile }

// IsPath reports whether the location is a file or a directory.
func (p *Location) IsPath() bool {
	return p.Form != TextEntry && p.Form != EncodedEntry && p.Form != BuiltinEntries
}

// pathIn makes path the location's file or directory.
func (p *Location) pathIn(path *sys.Path) *sys.Path {
	path.Set(p.Value, p.Suffix)
	return path
}

// label names the location for people. The label of a file or directory is built in path.
func (p *Location) label(path *sys.Path) string {
	switch {
	case p.Form == EncodedEntry:
		return p.Suffix
	case p.Form == TextEntry && p.Source == FromEnv:
		return "$TERMCAP"
	case p.Form == TextEntry:
		return "text"
	case p.Form == BuiltinEntries:
		return p.Value
	}
	return p.pathIn(path).String()
}

// stage is a variable or a system list, which yields any number of locations.
type stage uint8

// The stages, in their usual order.
const (
	termcapVariable stage = iota
	termpathVariable
	terminfoVariable
	terminfoVariableItems
	homeTerminfo
	homeTermcap
	terminfoDirsVariable
	systemLetterDirectories
	systemHexDirectories
	systemTermcapFiles
	builtinEntries
	screenEntry
	stageCount

	// givenText is on no route but a [Batch]'s.
	givenText = stageCount
)

// route is the order of a search.
type route struct {
	env    *Paths
	given  string
	stages [stageCount + 1]stage
	length int
}

// plan follows $TERMCAP_SOURCES, or takes the usual order if that names no source. It returns the
// first word there that is not the name of a source.
func (r *route) plan(env *Paths) (unknown string) {
	r.env, r.length = env, 0
	unknown = r.addSources(env.Sources)
	if r.length == 0 {
		for s := range stageCount {
			r.stages[s] = s
		}
		r.length = int(stageCount)
	}
	return unknown
}

func (r *route) addSources(list string) (unknown string) {
	for at := 0; at < len(list); {
		switch word := cutItem(list, &at, ", :"); Source(word) {
		case FromEnv:
			r.add(termcapVariable, termpathVariable, screenEntry)
		case FromTerminfo:
			r.add(terminfoVariable, terminfoVariableItems, homeTerminfo, terminfoDirsVariable,
				systemLetterDirectories, systemHexDirectories)
			r.postponeScreen()
		case FromTermcap:
			r.add(homeTermcap, systemTermcapFiles)
		case FromBuiltin:
			r.add(builtinEntries)
			r.postponeScreen()
		default:
			if unknown == "" {
				unknown = word
			}
		}
	}
	return unknown
}

// add is kept out of line for size.
//
//go:noinline
func (r *route) add(stages ...stage) {
	if !r.has(stages[0]) {
		r.length += copy(r.stages[r.length:], stages)
	}
}

// putFirst makes some text the first location.
func (r *route) putFirst(text string) {
	copy(r.stages[1:], r.stages[:r.length])
	r.stages[0], r.given = givenText, text
	r.length++
}

func (r *route) has(s stage) bool { return slices.Contains(r.stages[:r.length], s) }

// precedes reports whether the route has both stages, in this order.
func (r *route) precedes(first, second stage) bool {
	stages := r.stages[:r.length]
	return r.has(first) && slices.Index(stages, first) < slices.Index(stages, second)
}

// postponeScreen moves the entry that GNU screen exports after the stages so far. That entry claims
// 8 colours whatever the terminal has, so a terminfo or built-in one is better.
func (r *route) postponeScreen() {
	if i := slices.Index(r.stages[:r.length], screenEntry); i >= 0 {
		copy(r.stages[i:], r.stages[i+1:r.length])
		r.stages[r.length-1] = screenEntry
	}
}

// cursor is a position on a route. A copy goes on from the same location, which is how the search
// for a parent starts.
type cursor struct {
	Location
	number int // counts the locations, from 1
	stage  int // the index in the route
	at     int // the offset in the stage's list
}

// advance moves c to the next location, and reports whether there is one.
func (r *route) advance(c *cursor) bool {
	for ; c.stage < r.length; c.stage, c.at = c.stage+1, 0 {
		c.Location = r.nextInStage(c)
		if c.Value != "" {
			c.number++
			return true
		}
	}
	return false
}

// advanceAround is like advance, but after the last location it goes on with the first. It reports
// false when it comes to the location whose number is end.
func (r *route) advanceAround(c *cursor, end int) bool {
	if !r.advance(c) {
		*c = cursor{}
		if !r.advance(c) {
			return false
		}
	}
	return c.number != end
}

// nextInStage returns a location with no Value when the stage has no more.
func (r *route) nextInStage(c *cursor) Location {
	switch env := r.env; r.stages[c.stage] {
	case givenText:
		return Location{Form: TextEntry, Value: c.once(r.given)}
	case termcapVariable:
		if strings.HasPrefix(env.Termcap, "/") {
			return Location{FromEnv, TextFile, c.once(env.Termcap), ""}
		}
		if !isScreens(env.Termcap) {
			return Location{FromEnv, TextEntry, c.once(env.Termcap), ""}
		}
	case screenEntry:
		if isScreens(env.Termcap) {
			return Location{FromEnv, TextEntry, c.once(env.Termcap), ""}
		}
	case termpathVariable:
		return Location{FromEnv, TextFile, nextItem(env.Termpath, &c.at, " :"), ""}
	case terminfoVariable:
		// The whole value comes first, since a directory's name may have a colon.
		if !IsEncoded(env.Terminfo) {
			return Location{FromTerminfo, Directory, c.once(env.Terminfo), ""}
		}
	case terminfoVariableItems:
		if at := 0; len(cutItem(env.Terminfo, &at, ":")) < len(env.Terminfo) {
			return c.nextTerminfoDir(env.Terminfo, "$TERMINFO")
		}
	case homeTerminfo:
		return Location{FromTerminfo, Directory, c.once(env.Home), "/.terminfo"}
	case terminfoDirsVariable:
		return c.nextTerminfoDir(env.TerminfoDirs, "$TERMINFO_DIRS")
	case systemLetterDirectories:
		return Location{FromTerminfo, LetterDirectory, nextItem(systemTerminfo, &c.at, ":"), ""}
	case systemHexDirectories:
		return Location{FromTerminfo, HexDirectory, nextItem(systemTerminfo, &c.at, ":"), ""}
	case homeTermcap:
		return Location{FromTermcap, TextFile, c.once(env.Home), "/.termcap"}
	case systemTermcapFiles:
		return Location{FromTermcap, TextFile, nextItem(systemTermcap, &c.at, ":"), ""}
	case builtinEntries:
		return Location{FromBuiltin, BuiltinEntries, c.once("built-in entries"), ""}
	}
	return Location{}
}

func isScreens(termcap string) bool { return strings.HasPrefix(termcap, "SC|") }

// once serves a stage that has a single location. It returns value the first time, and "" after
// that.
func (c *cursor) once(value string) string {
	c.at++
	if c.at > 1 {
		return ""
	}
	return value
}

// nextTerminfoDir reads a list as ncurses does, where an empty item is the first system directory.
func (c *cursor) nextTerminfoDir(list, variable string) Location {
	for list != "" && c.at <= len(list) {
		start := c.at
		if IsEncoded(list[start:]) {
			c.at += len("b64:")
		}
		cutItem(list, &c.at, ":")
		item, at := list[start:c.at-1], 0
		if item == "" {
			item = nextItem(systemTerminfo, &at, ":")
		}
		if IsEncoded(item) {
			return Location{FromTerminfo, EncodedEntry, item, variable}
		}
		if item != "" {
			return Location{FromTerminfo, Directory, item, ""}
		}
	}
	return Location{}
}

// cutItem returns the item of a list that starts at *at, and moves *at past its separator. It reads
// no byte beyond the list, which may be the host's. It is kept out of line for size.
//
//go:noinline
func cutItem(list string, at *int, separators string) string {
	item := list[*at:]
	for s := range len(separators) {
		for i := range len(item) {
			if item[i] == separators[s] {
				item = item[:i]
				break
			}
		}
	}
	*at += len(item) + 1
	return item
}

// nextItem is cutItem for the next item that is not empty. It returns "" at the end.
func nextItem(list string, at *int, separators string) (item string) {
	for item == "" && *at < len(list) {
		item = cutItem(list, at, separators)
	}
	return item
}
