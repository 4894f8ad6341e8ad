package family

import (
	"cmp"
	"slices"
	"strings"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/tool/lazy"
)

// A product is a terminal as it names itself, such as XTerm, kitty or iTerm2.

// otherNames gives the product that a family's entries are for, where their names differ. VS Code
// answers as xterm.js, and a program that is built on libghostty may answer as that library.
var otherNames = map[string]string{
	"gnome": "vte", "iterm": "iterm2", "vscode": "xterm.js", "js": "xterm.js",
	"libghostty": "ghostty",
	"stterm":     "st",
}

func productOf(word string) string {
	word = strings.ToLower(word)
	return cmp.Or(otherNames[word], word)
}

// IsMultiplexer reports whether a product is tmux or GNU screen.
func IsMultiplexer(product string) bool { return product == "tmux" || product == "screen" }

// IsMeantFor reports whether a name is that of a product's own entry, or of one that it imitates.
func IsMeantFor(name, product string) bool {
	own, given := productOf(product), productOf(Of(name))
	if IsMultiplexer(own) {
		return IsMultiplexer(given)
	}
	// Every other terminal that gives its name imitates xterm, whose modes have names such as
	// xterm-r6.
	isXterms := parts(name)[0] == "xterm" && builtin.Substitute(name) == ""
	return given == own || isXterms
}

var decTerminal = lazy.Regexp(`^vt\d`)

// IsRival reports whether a name is another terminal's, where the product has entries of its own.
// Programs would then use features that the product need not have. DEC's terminals are no rivals,
// since every emulator is one of those too.
func IsRival(name, product string) bool {
	isKnown := slices.ContainsFunc(ownNames(product), builtin.Has)
	return isKnown && !IsMeantFor(name, product) && !decTerminal().MatchString(name)
}

// NamesFor returns the names that a product's entry may have, the best first.
func NamesFor(product string) []string {
	switch productOf(product) {
	case "tmux":
		return []string{"tmux-256color", "screen-256color", "screen"}
	case "screen":
		return []string{"screen-256color", "screen"}
	}
	return append(ownNames(product), "xterm-256color")
}

func ownNames(product string) []string {
	own := productOf(product)
	return []string{"xterm-" + own, own + "-256color", product + ".app", own}
}

// UsualChoice returns the entry that is commonly used for an unknown terminal whose name claims
// colours, as newterm-256color does. It returns "" for any other name.
func UsualChoice(name string) string {
	switch colours, _ := cutColours(parts(name)[1:]); {
	case colours >= 256:
		return "xterm-256color"
	case colours > 0:
		return "xterm"
	}
	return ""
}
