package family

import (
	"strings"
)

// A product is a terminal as it names itself, such as XTerm, kitty or iTerm2.

// Suits reports whether a name is a sound one to use in a product.
func Suits(name, product string) bool {
	own, given := strings.ToLower(product), Of(name)
	if own == "tmux" || own == "screen" {
		return given == "tmux" || given == "screen"
	}
	// Every other terminal that gives its name imitates xterm.
	isOlderName := own == "vte" && given == "gnome" || own == "iterm2" && given == "iterm"
	return given == "xterm" || given == own || isOlderName
}

// NamesFor returns the names that a product's entry may have, the best first.
func NamesFor(product string) []string {
	own := strings.ToLower(product)
	switch own {
	case "tmux":
		return []string{"tmux-256color", "screen-256color", "screen"}
	case "screen":
		return []string{"screen-256color", "screen"}
	}
	return []string{"xterm-" + own, own + "-256color", product + ".app", own, "xterm-256color"}
}
