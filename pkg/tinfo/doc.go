// Package tinfo reads and writes compiled terminfo entries and expands their parameterised strings,
// with the results that ncurses gives. The formats are those of term(5) and terminfo(5).
//
// Nothing here does I/O or keeps state, and only [Encode] and [Entry.Capabilities] allocate.
// To find a terminal by name, use package termcap.
package tinfo
