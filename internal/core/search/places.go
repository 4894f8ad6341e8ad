package search

import (
	"slices"
	"strings"

	"libtermcap/internal/core/sys"
)

// Source is a group of places, as named in $TERMCAP_SOURCES.
type Source string

// The sources, in their usual order.
const (
	FromEnv      Source = "env"
	FromTerminfo Source = "terminfo"
	FromTermcap  Source = "termcap"
	FromBuiltin  Source = "builtin"
)

// Form is what a place holds.
type Form uint8

// The forms that a place can have.
const (
	TextEntry    Form = iota // Value is termcap text
	TextFile                 // Value is a termcap file
	EncodedEntry             // Value is a compiled entry, as b64:… or hex:…
	Folder                   // Value is a terminfo folder, with subfolders named by letter or in hex
	LetterFolder             // the same, looking only by letter
	HexFolder                // the same, looking only in hex
	BuiltinEntries
)

// Place is somewhere to look for a terminal.
type Place struct {
	Source Source
	Form   Form
	Value  string
	Suffix string // completes a path under $HOME
}

// IsText reports whether the place holds termcap text.
func (p *Place) IsText() bool { return p.Form == TextEntry || p.Form == TextFile }

func (p *Place) isPath() bool {
	return p.Form != TextEntry && p.Form != EncodedEntry && p.Form != BuiltinEntries
}

// pathIn makes path the place's file or folder.
func (p *Place) pathIn(path *sys.Path) *sys.Path {
	path.Set(p.Value, p.Suffix)
	return path
}

// label names the place for people. The label of a file or folder is built in path.
func (p *Place) label(path *sys.Path) string {
	switch {
	case p.Form == EncodedEntry:
		return "$TERMINFO"
	case p.Form == TextEntry && p.Source == FromEnv:
		return "$TERMCAP"
	case p.Form == TextEntry:
		return "text"
	case p.Form == BuiltinEntries:
		return p.Value
	}
	return p.pathIn(path).String()
}

// stage is a variable or a system list, which yields any number of places.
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
	systemLetterFolders
	systemHexFolders
	screenEntry
	systemTermcapFiles
	builtinEntries
	stageCount

	// givenText is on no route but a [Family]'s.
	givenText = stageCount
)

// route is the order of a search.
type route struct {
	env    *Paths
	given  string
	stages [stageCount + 1]stage
	length int
}

// plan follows $TERMCAP_SOURCES, or takes the usual order if that names no source. It returns the first word there
// that is not the name of a source.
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
			r.add(terminfoVariable, terminfoVariableItems, homeTerminfo, terminfoDirsVariable, systemLetterFolders, systemHexFolders)
			r.postponeScreen()
		case FromTermcap:
			r.add(homeTermcap, systemTermcapFiles)
		case FromBuiltin:
			r.add(builtinEntries)
		default:
			if unknown == "" {
				unknown = word
			}
		}
	}
	return unknown
}

func (r *route) add(stages ...stage) {
	if !r.has(stages[0]) {
		r.length += copy(r.stages[r.length:], stages)
	}
}

// putFirst makes some text the first place.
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

// postponeScreen moves the entry that GNU screen exports after the stages so far. That entry claims 8 colours whatever
// the terminal has, so terminfo's is better.
func (r *route) postponeScreen() {
	if i := slices.Index(r.stages[:r.length], screenEntry); i >= 0 {
		copy(r.stages[i:], r.stages[i+1:r.length])
		r.stages[r.length-1] = screenEntry
	}
}

// cursor is a position on a route. A copy goes on from the same place, which is how the search for a parent starts.
type cursor struct {
	Place
	number int // counts the places, from 1
	stage  int // the index in the route
	at     int // the offset in the stage's list
}

// advance moves c to the next place, and reports whether there is one.
func (r *route) advance(c *cursor) bool {
	for ; c.stage < r.length; c.stage, c.at = c.stage+1, 0 {
		c.Place = r.nextInStage(c)
		if c.Value != "" {
			c.number++
			return true
		}
	}
	return false
}

// advanceAround is like advance, but after the last place it goes on with the first. It reports false when it comes to
// the place whose number is end.
func (r *route) advanceAround(c *cursor, end int) bool {
	if !r.advance(c) {
		*c = cursor{}
		if !r.advance(c) {
			return false
		}
	}
	return c.number != end
}

// nextInStage returns a place with no Value when the stage has no more.
func (r *route) nextInStage(c *cursor) Place {
	switch env := r.env; r.stages[c.stage] {
	case givenText:
		return Place{Form: TextEntry, Value: c.once(r.given)}
	case termcapVariable:
		if strings.HasPrefix(env.Termcap, "/") {
			return Place{FromEnv, TextFile, c.once(env.Termcap), ""}
		}
		if !isScreens(env.Termcap) {
			return Place{FromEnv, TextEntry, c.once(env.Termcap), ""}
		}
	case screenEntry:
		if isScreens(env.Termcap) {
			return Place{FromEnv, TextEntry, c.once(env.Termcap), ""}
		}
	case termpathVariable:
		return Place{FromEnv, TextFile, nextItem(env.Termpath, &c.at, " :"), ""}
	case terminfoVariable:
		if !isEncoded(env.Terminfo) { // The whole value comes first, since a folder's name may have a colon.
			return terminfoPlace(c.once(env.Terminfo))
		}
	case terminfoVariableItems:
		if at := 0; len(cutItem(env.Terminfo, &at, ":")) < len(env.Terminfo) {
			return c.nextTerminfoDir(env.Terminfo)
		}
	case homeTerminfo:
		return Place{FromTerminfo, Folder, c.once(env.Home), "/.terminfo"}
	case terminfoDirsVariable:
		return c.nextTerminfoDir(env.TerminfoDirs)
	case systemLetterFolders:
		return Place{FromTerminfo, LetterFolder, nextItem(systemTerminfo, &c.at, ":"), ""}
	case systemHexFolders:
		return Place{FromTerminfo, HexFolder, nextItem(systemTerminfo, &c.at, ":"), ""}
	case homeTermcap:
		return Place{FromTermcap, TextFile, c.once(env.Home), "/.termcap"}
	case systemTermcapFiles:
		return Place{FromTermcap, TextFile, nextItem(systemTermcap, &c.at, ":"), ""}
	case builtinEntries:
		return Place{FromBuiltin, BuiltinEntries, c.once("built-in entries"), ""}
	}
	return Place{}
}

func isScreens(termcap string) bool { return strings.HasPrefix(termcap, "SC|") }

// once serves a stage that has a single place. It returns value the first time, and "" after that.
func (c *cursor) once(value string) string {
	c.at++
	if c.at > 1 {
		return ""
	}
	return value
}

// nextTerminfoDir reads a list as ncurses does, where an empty item is the first system folder.
func (c *cursor) nextTerminfoDir(list string) Place {
	for list != "" && c.at <= len(list) {
		start := c.at
		if isEncoded(list[start:]) {
			c.at += len("b64:")
		}
		cutItem(list, &c.at, ":")
		item, at := list[start:c.at-1], 0
		if item == "" {
			item = nextItem(systemTerminfo, &at, ":")
		}
		if item != "" {
			return terminfoPlace(item)
		}
	}
	return Place{}
}

func terminfoPlace(value string) Place {
	if isEncoded(value) {
		return Place{FromTerminfo, EncodedEntry, value, ""}
	}
	return Place{FromTerminfo, Folder, value, ""}
}

// cutItem returns the item of a list that starts at *at, and moves *at past its separator. It reads no byte beyond the
// list, which may be the host's.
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
