//go:build cgo

package main

import (
	"sync/atomic"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/padding"
	"libtermcap/internal/shim"
)

// keptEntries is how many entries' strings stay valid.
const keptEntries = 8

// Readers take no lock, since they may be signal handlers. tgetent fills the spare entry and then
// advances the generation. A reader that sees the generation change while it reads starts again.
var (
	generation atomic.Uint32
	entries    [2]entry.Entry
	style      atomic.Uint32 // the current entry's padding.Style

	terminals = [len(entries)]*expand.Terminal{
		{Variables: &entries[0].Variables, Motions: shim.Motions, MisusesText: misusesText},
		{Variables: &entries[1].Variables, Motions: shim.Motions, MisusesText: misusesText},
	}

	// The extra one is for the spare entry, so a failed load spoils no string.
	storage     [keptEntries + 1]entry.Storage
	nextStorage int
)

func entryOf(g uint32) *entry.Entry { return &entries[g%2] }

func terminal() *expand.Terminal { return terminals[generation.Load()%2] }

// consistently calls read again and again, until no tgetent has replaced the entry during the call.
func consistently[T any](read func(generation uint32) T) T {
	for {
		g := generation.Load()
		if answer := read(g); generation.Load() == g {
			return answer
		}
	}
}

func currentStyle() padding.Style { return padding.Style(style.Load()) }

// spare returns the entry for tgetent to fill.
func spare() *entry.Entry {
	e := &entries[(generation.Load()+1)%2]
	e.Storage = &storage[nextStorage]
	return e
}

// publish makes the spare entry current.
func publish(e *entry.Entry) {
	nextStorage = (nextStorage + 1) % len(storage)
	style.Store(uint32(padding.StyleFor(e.IsText, e.Has("NP"))))
	terminals[(generation.Load()+1)%2].IsText = e.IsText
	generation.Add(1)
}
