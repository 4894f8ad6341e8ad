// Package tinfo reads compiled terminfo entries and expands their parameterised strings, with the results that
// ncurses gives. The formats are those of term(5) and terminfo(5).
//
// Nothing here allocates, does I/O or keeps state. To find a terminal by name, use package termcap.
package tinfo
