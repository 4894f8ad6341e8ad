package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"libtermcap/pkg/termcap"
)

func why(in *invocation) error {
	search := in.search()
	if in.name() == "" {
		_, err := in.load(search)
		return err
	}
	fmt.Fprintf(in.out, "Looking for %s:\n", printable(in.name()))
	search.Trace = func(origin termcap.Origin, err error) {
		outcome := "found"
		if err != nil {
			outcome = err.Error()
		}
		fmt.Fprintf(in.out, "  %-9s %s\n", origin.Source, printable(origin.String()+": "+outcome))
	}
	entry, err := search.Load(in.terminal)
	if err != nil {
		advise(in, err)
		return exitError{exitUnknownTerminal, err.Error()}
	}
	fmt.Fprintf(in.out, "\nPrograms get: %s\n", printable(cmp.Or(entry.Description(), entry.Names()[0])))
	if _, ok := entry.Str("cm"); !ok {
		fmt.Fprintln(in.out, "It cannot address the cursor (no cm), so full-screen programs will not work with it.")
	}
	return nil
}

func advise(in *invocation, cause error) {
	similar := closeNames(in.name(), in.search().List())
	if len(similar) > 0 {
		fmt.Fprintf(in.out, "\nClose names: %s\n", printable(strings.Join(similar, ", ")))
	}
	fmt.Fprintln(in.out, "\nTo fix it, do one of these:")
	if errors.Is(cause, termcap.ErrDamaged) {
		fmt.Fprintln(in.out, "  - mend or remove the damaged file above (for termcap text, see: termcap check FILE)")
	}
	if in.getenv("TERMCAP_SOURCES") != "" {
		fmt.Fprintln(in.out, "  - search every source: unset TERMCAP_SOURCES")
	}
	fmt.Fprintf(in.out, "  - use a name that is known here: export TERM=%s\n", printable(append(similar, "xterm-256color")[0]))
	fmt.Fprintln(in.out, "  - install more entries (on Debian, the package ncurses-term)")
	fmt.Fprintln(in.out, `  - run "termcap export" on a host that knows the terminal, and put its output in $TERMCAP here`)
}

// closeNames returns a few names that are a slip of the fingers away, or that name is a variant of.
func closeNames(name string, terminals []termcap.Listing) []string {
	const most = 5
	var names []string
	distances := map[string]int{}
	lower := strings.ToLower(name)
	for _, terminal := range terminals {
		tolerance := min(1+len(name)/4, 3)
		distance := tolerance + 1
		if excess := len(terminal.Name) - len(name); -tolerance <= excess && excess <= tolerance {
			distance = editDistance(lower, strings.ToLower(terminal.Name))
		}
		if terminal.Name != name && (distance <= tolerance || strings.HasPrefix(lower, terminal.Name+"-")) {
			names, distances[terminal.Name] = append(names, terminal.Name), distance
		}
	}
	slices.SortStableFunc(names, func(a, b string) int { return cmp.Or(distances[a]-distances[b], len(b)-len(a)) })
	return names[:min(len(names), most)]
}

// editDistance counts insertions, deletions, substitutions, and swaps of neighbours.
func editDistance(a, b string) int {
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			switch {
			case i == 0 || j == 0:
				d[i][j] = i + j
			case a[i-1] == b[j-1]:
				d[i][j] = d[i-1][j-1]
			default:
				d[i][j] = 1 + min(d[i-1][j], d[i][j-1], d[i-1][j-1])
				if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
					d[i][j] = min(d[i][j], 1+d[i-2][j-2])
				}
			}
		}
	}
	return d[len(a)][len(b)]
}
