// Package tcparse reads termcap text, as described in termcap(5), and expands its classic % codes.
//
// A [Scanner] splits a file into records, a [Resolver] joins one with its tc= parents, and
// [CutField] takes the result apart. Nothing here allocates, opens files or keeps global state. To
// find a terminal by name, use package termcap.
package tcparse
