// Core: this file runs with no Go runtime, under the rules in docs/architecture.md.

package tinfo

import "strings"

// Kind is the type of a capability's value.
type Kind int

// The kinds, in the order that a compiled entry stores them.
const (
	Flag Kind = iota
	Number
	String
)

// Count returns how many standard capabilities of a kind there are.
func Count(kind Kind) int { return len(table(kind)) / cellWidth }

// Code returns the two-character termcap id of standard capability i, where 0 <= i < [Count](kind).
func Code(kind Kind, i int) string { return table(kind)[i*cellWidth:][:2] }

// Name returns the terminfo name of standard capability i, where 0 <= i < [Count](kind).
// Capabilities that only termcap has are named with the prefix "OT".
func Name(kind Kind, i int) string {
	cell := table(kind)[i*cellWidth+len("id ") : (i+1)*cellWidth]
	return cell[:strings.IndexByte(cell, ' ')]
}

func table(kind Kind) string {
	switch kind {
	case Flag:
		return flagTable
	case Number:
		return numberTable
	}
	return stringTable
}

// Each cell of a table holds a termcap id and a terminfo name, at the capability's position in a
// compiled entry. Constants of fixed width need no relocation when a shared library is loaded; a
// slice of strings would.
const cellWidth = 12
