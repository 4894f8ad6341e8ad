package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"libtermcap/internal/core/builtin"
	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/pkg/tinfo"
)

// This file says which entries are built in.

// terminal is a compiled entry, with the names that lead to it.
type terminal struct {
	names    []string
	compiled []byte
}

const defaultNames = `
	dumb ansi vt52 vt100 vt102 vt220 linux xterm xterm-color xterm-16color xterm-256color
	xterm-direct alacritty kitty ms-terminal screen screen-256color tmux tmux-256color rxvt
	rxvt-256color rxvt-unicode rxvt-unicode-256color putty putty-256color st st-256color vte
	vte-256color konsole konsole-256color screen-bce screen-256color-bce eterm-color tmux-direct
	alacritty-direct termite mintty iTerm2.app nsterm mlterm mlterm-256color gnome gnome-256color
	vscode konsole-direct vte-direct ghostty foot foot-direct wezterm rio contour unknown Eterm
	cons25 cons25-debian cygwin hurd mach mach-bold mach-color mach-gnu mach-gnu-color pcansi
	rxvt-basic screen-s screen-w screen.xterm-256color sun wsvt25 wsvt25m xterm-mono xterm-r5
	xterm-r6 xterm-vt220 xterm-xfree86 vt320 vt420 vt520 linux-16color`

// links are names that the database has only as links to another entry, which does not list them.
const links = "xterm-debian|rxvt-m"

// trueColour has what a terminal's own entry states and ncurses' lacks. Programs such as tmux go by
// these. Each comment names the file in the terminal's own source.
var trueColour = map[string][]terminfo.Capability{
	"kitty":       withSetters("2:"),  // terminfo/kitty.terminfo
	"ghostty":     withSetters("2:"),  // src/terminfo/ghostty.zig
	"foot":        withSetters("2::"), // foot.info
	"foot-direct": withSetters("2::"), // foot.info
	"wezterm":     {direct},           // termwiz/data/wezterm.terminfo
}

var direct = terminfo.Capability{Name: "Tc", Extended: true}

// withSetters takes what comes between the code for a colour and its three values.
func withSetters(space string) []terminfo.Capability {
	setter := func(name, code string) terminfo.Capability {
		text := "\x1b[" + code + ":" + space + "%p1%d:%p2%d:%p3%dm"
		return terminfo.Capability{Name: name, Text: text, Kind: tinfo.String, Extended: true}
	}
	return []terminfo.Capability{direct, setter("setrgbf", "38"), setter("setrgbb", "48")}
}

// defaultSet takes the default entries from a terminfo directory.
func defaultSet(directory string) (all []terminal, err error) {
	read := func(name string) []byte {
		data, _ := os.ReadFile(filepath.Join(directory, name[:1], name))
		return data
	}
	for name := range strings.FieldsSeq(defaultNames) {
		t := terminal{[]string{name}, read(name)}
		entry, err := terminfo.Decode(t.compiled)
		if err != nil {
			return nil, fmt.Errorf("%s (is it in %s?): %w", name, directory, err)
		}
		for alias := range strings.SplitSeq(entry.NamesField()+"|"+links, "|") {
			if !slices.Contains(t.names, alias) && bytes.Equal(read(alias), t.compiled) {
				t.names = append(t.names, alias)
			}
		}
		for _, c := range trueColour[name] {
			if !entry.Has(c.Name) {
				entry.Capabilities = append(entry.Capabilities, c)
				t.compiled, err = entry.Compile()
			}
		}
		if err != nil {
			return nil, err
		}
		all = append(all, t)
	}
	return all, nil
}

// chosenSet seeks each name in a file, if one is named, then in the default set, and then on this
// machine. An entry keeps those of its aliases that no other has taken.
func chosenSet(names []string, file string) (all []terminal, err error) {
	var data []byte
	if file != "" {
		data, err = os.ReadFile(file)
	}
	if err != nil {
		return nil, err
	}
	from, err := database.Read(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	taken := slices.Clone(names)
	for i, name := range names {
		if slices.Contains(names[:i], name) {
			continue
		}
		entry, err := find(name, file, from)
		if err != nil {
			return nil, err
		}
		t := terminal{names: []string{name}}
		for _, alias := range entry.Names {
			if !slices.Contains(taken, alias) && terminfo.IsFileName(alias) &&
				!strings.Contains(alias, " ") {
				t.names, taken = append(t.names, alias), append(taken, alias)
			}
		}
		t.compiled, err = entry.Compile()
		if err != nil {
			return nil, err
		}
		all = append(all, t)
	}
	return all, nil
}

func find(name, file string, from database.Input) (*terminfo.Entry, error) {
	machine := database.Search{Env: search.ReadEnvironment(os.Getenv)}
	if file != "" {
		entry, _, err := from.Load(machine, name)
		if err == nil && slices.Contains(entry.Names, name) {
			return entry.Stored(), nil
		}
		if errors.Is(err, database.ErrDamaged) {
			return nil, fmt.Errorf("%s: %w", file, err)
		}
	}
	if builtin.Has(name) {
		machine = machine.Only(search.FromBuiltin)
	}
	entry, _, err := machine.Stored(name)
	if err != nil {
		return nil, fmt.Errorf("%w in the default set, in %s or on this machine", err,
			cmp.Or(file, "BUILTINS_FROM"))
	}
	return entry, nil
}
