package main

// This file finds what the library needs of Go's object file. It follows every reference from the
// exports, in code and in data alike, so whatever it does not reach cannot be used. It stops at the
// functions that must never run.

import (
	"errors"
	"fmt"
	"slices"
)

// Go gathers some kinds of data into blocks, and gives a symbol only to each whole block. Only the
// items in use are kept. The pointers in these two blocks would lead to most of the runtime's data.
// A third block holds the string constants, and strings.go deals with it.
var (
	typesBlock     = anyOf(`type:\*`, `typerel\.\*`)
	functionValues = anyOf(`go:funcdesc(rel)?`)
)

// buildInfo is what go version -m reads.
const buildInfo = "go:buildinfo"

// liveness holds the parts of an object that are needed.
type liveness struct {
	*object
	spans        map[*section][]span
	isMarked     map[span]bool
	startsIn     map[*section][]int        // of the symbols, sorted
	references   map[*function][]reference // of each live function
	targets      map[*relocation]int       // for those into a block, the offset that each leads to
	stringStarts []int                     // See findStrings.
	problems     []error
}

func (o *object) findLive() (*liveness, error) {
	l := &liveness{object: o, spans: map[*section][]span{}, isMarked: map[span]bool{}, startsIn: map[*section][]int{},
		references: map[*function][]reference{}, targets: map[*relocation]int{}}
	for _, s := range o.symbols {
		l.startsIn[s.section] = append(l.startsIn[s.section], s.start)
	}
	for _, starts := range l.startsIn {
		slices.Sort(starts)
	}
	l.findStrings()
	for _, s := range o.symbols {
		isExport := (&function{name: s.Name}).isExport()
		if s.section != nil && (isExport || s.Name == firstGoroutine || s.Name == buildInfo || s.Name == o.arch.setsG && s.size > 0) {
			l.markSymbol(s)
		}
	}
	return l, errors.Join(l.problems...)
}

func (l *liveness) markSymbol(s *symbol) {
	if f := l.functionAt(s.start); f != nil {
		l.markFunction(f, s.section)
		return
	}
	l.mark(s.section, l.extentOf(s))
}

// extentOf takes data to reach to the next symbol, since the size of a block's symbol says nothing
// about the block.
func (l *liveness) extentOf(s *symbol) span {
	end := s.section.end()
	starts := l.startsIn[s.section]
	if next, _ := slices.BinarySearch(starts, s.start+1); next < len(starts) {
		end = starts[next]
	}
	return span{s.start, max(end-s.start, s.size)}
}

// targetOf returns the offset that a relocation leads to.
func (o *object) targetOf(r *relocation) (int, error) {
	f := o.functionAt(r.offset)
	if f == nil || o.arch.addendBias == nil {
		return r.symbol.start + r.addend, nil
	}
	bias, err := o.arch.addendBias(f.code, r.offset-f.start)
	if err != nil {
		return 0, fmt.Errorf("%s: %w", f.name, err)
	}
	return r.symbol.start + r.addend - bias, nil
}

func (l *liveness) markFunction(f *function, text *section) {
	if f.mustNeverRun() || l.isMarked[f.span] {
		return
	}
	l.mark(text, f.span)
	references, err := l.resolvedReferences(f)
	if err != nil {
		l.problems = append(l.problems, fmt.Errorf("%s: %w", f.name, err))
	}
	l.references[f] = references
	for _, r := range references {
		if target := l.functionAt(f.start + r.target); target != nil {
			l.markFunction(target, text)
		} else {
			l.problems = append(l.problems, fmt.Errorf("%s+%#x refers to an offset in no function", f.name, r.operand))
		}
	}
}

func (l *liveness) mark(s *section, part span) {
	if l.isMarked[part] {
		return
	}
	l.isMarked[part] = true
	l.spans[s] = append(l.spans[s], part)
	for _, r := range s.relocationsIn(part) {
		switch to := r.symbol; {
		case to == nil || to.section == nil || r.isTLS():
		case to.Name == "":
			l.problems = append(l.problems, fmt.Errorf("a relocation in %s names a section rather than a symbol", s.Name))
		case to.Name == stringsBlock:
			l.markString(r)
		case typesBlock.MatchString(to.Name), functionValues.MatchString(to.Name):
			l.markItem(r)
		default:
			l.markSymbol(to)
		}
	}
}

// markItem marks the one item of a block that a relocation leads to.
func (l *liveness) markItem(r *relocation) {
	block := r.symbol
	target, err := l.targetOf(r)
	if err != nil {
		l.problems = append(l.problems, err)
		return
	}
	if target%l.wordSize != block.start%l.wordSize || !block.section.holds(target) {
		l.problems = append(l.problems, fmt.Errorf("%s%+d is not the start of an item", block.Name, target-block.start))
		return
	}
	l.targets[r] = target

	size := l.wordSize // A function value is just the function's address.
	if typesBlock.MatchString(block.Name) {
		size = l.typeItemSize(block.section, target)
	}
	l.mark(block.section, span{target, min(size, block.section.end()-target)})
}

// typeItemSize measures a type descriptor or an interface table, which may lie among the
// descriptors.
//
// Only the runtime and package reflect read a descriptor beyond the header that all have in common,
// and neither can run. An interface table is three words and then the addresses of its methods. No
// descriptor points straight to code.
func (l *liveness) typeItemSize(s *section, start int) int {
	descriptorHeader, tableHeader := 4*l.wordSize+16, 3*l.wordSize
	isMethod := func(offset int) bool {
		found := s.relocationsIn(span{offset, 1})
		return len(found) == 1 && found[0].symbol != nil && l.functionAt(found[0].symbol.start) != nil
	}
	size := tableHeader
	for isMethod(start + size) {
		size += l.wordSize
	}
	if size == tableHeader {
		return descriptorHeader
	}
	return size
}
