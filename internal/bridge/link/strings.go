package main

import (
	"fmt"
	"slices"
)

// Go puts all string constants in one block, shortest first, and records neither where one starts
// nor its length. But it keeps only those that something refers to. So the references show where
// the strings start, and the order tells a start from a reference into the middle of a string,
// after which the next piece would be too short.

const stringsBlock = "go:string.*"

// findStrings sets stringStarts, which ends with the end of the block. It checks that the block has
// that order.
func (l *liveness) findStrings() {
	block := l.symbolNamed(stringsBlock)
	if block == nil {
		return
	}
	extent := l.extentOf(block)
	var targets []int
	for _, s := range l.sections {
		for _, r := range s.relocations {
			if r.symbol != block || !s.isLoaded() {
				continue
			}
			if target, err := l.targetOf(r); err == nil && extent.holds(target) {
				targets = append(targets, target)
			}
		}
	}
	slices.Sort(targets)
	targets = slices.Compact(targets)

	l.stringStarts = startsAmong(targets)
	if len(l.stringStarts) < len(targets)*3/4 {
		l.problems = append(l.problems, fmt.Errorf("only %d of %d references to %s fit the order of length", len(l.stringStarts), len(targets), stringsBlock))
	}
	l.stringStarts = append(l.stringStarts, extent.end())
}

// startsAmong drops each offset that would make a string shorter than the ones before it. A single
// long piece may be several strings, so the least of the recent lengths counts.
func startsAmong(targets []int) (starts []int) {
	const recent = 4
	var lengths []int
	for _, target := range targets {
		if len(starts) == 0 {
			starts = append(starts, target)
			continue
		}
		length := target - starts[len(starts)-1]
		if len(lengths) < recent || length >= slices.Min(lengths[len(lengths)-recent:]) {
			starts, lengths = append(starts, target), append(lengths, length)
		}
	}
	return starts
}

// markString marks the string that a relocation leads into, and the next one too. That leaves a
// margin for a start that was misjudged.
func (l *liveness) markString(r *relocation) {
	target, err := l.targetOf(r)
	next, _ := slices.BinarySearch(l.stringStarts, target+1)
	if err == nil && (next == 0 || next == len(l.stringStarts)) {
		err = fmt.Errorf("%s%+d is outside the block", stringsBlock, r.addend)
	}
	if err != nil {
		l.problems = append(l.problems, err)
		return
	}
	l.targets[r] = target
	start, end := l.stringStarts[next-1], l.stringStarts[min(next+1, len(l.stringStarts)-1)]
	l.mark(r.symbol.section, span{start, end - start})
}
