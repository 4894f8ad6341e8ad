package main

// This file leaves out of Go's object file all that live.go did not reach. In each section the live
// parts move down, in their order. A reference to a function that is gone leads to the trap, which
// kills the process at once.

import (
	"bytes"
	"cmp"
	"debug/elf"
	"errors"
	"slices"
)

const (
	// textStart is a symbol that Go puts at the start of the code. It becomes the trap's, under the
	// other name.
	textStart, trapName = "runtime.text", "libtermcap_trap"
	trapSize            = 32
)

// move is a live part of a section, and the offset that it moves to.
type move struct {
	span
	to int
}

// layout is the moves of one section, in order.
type layout []move

// moved returns the new offset for an old one, and whether that is live. A dead offset goes to the
// end of the live part before it.
func (l layout) moved(offset int, s *section) (to int, isLive bool) {
	after, _ := slices.BinarySearchFunc(l, offset+1, func(m move, offset int) int { return cmp.Compare(m.start, offset) })
	if after == 0 {
		return s.start, false
	}
	m := l[after-1]
	return m.to + min(offset-m.start, m.size), m.holds(offset)
}

// planMoves joins the parts that touch or overlap. Each part keeps its alignment, up to that of the
// section.
func planMoves(s *section, parts []span, reserved int) (moves layout, size int) {
	slices.SortFunc(parts, func(a, b span) int { return cmp.Compare(a.start, b.start) })
	alignment, free := max(int(s.Addralign), 1), s.start+reserved
	for _, part := range parts {
		if last := len(moves) - 1; last >= 0 && part.start <= moves[last].end() {
			moves[last].size = max(moves[last].end(), part.end()) - moves[last].start
		} else {
			padding := ((part.start-free)%alignment + alignment) % alignment
			moves = append(moves, move{part, free + padding})
		}
		free = moves[len(moves)-1].to + moves[len(moves)-1].size
	}
	return moves, free - s.start
}

type pruning struct {
	*liveness
	layouts map[*section]layout
	sizes   map[*section]int
	trap    *symbol
}

// prune edits the image, and returns the symbols that are left.
func (o *object) prune() ([]*symbol, error) {
	live, err := o.findLive()
	if err != nil {
		return nil, err
	}
	p := &pruning{live, map[*section]layout{}, map[*section]int{}, o.symbolNamed(textStart)}
	if p.trap == nil || p.trap.section == nil {
		return nil, errors.New("no symbol " + textStart)
	}
	for _, s := range o.sections {
		switch {
		case !s.isLoaded() || s.Flags&elf.SHF_TLS != 0:
		case s == p.trap.section:
			p.layouts[s], p.sizes[s] = planMoves(s, live.spans[s], trapSize)
		default:
			p.layouts[s], p.sizes[s] = planMoves(s, live.spans[s], 0)
		}
	}
	if p.sizes[p.trap.section] > p.trap.section.size {
		return nil, errors.New("there is no room for the trap")
	}

	// The order matters. The first three steps read offsets and symbols as they were before
	// anything moved.
	if err := p.patchUnitRanges(); err != nil {
		return nil, err
	}
	p.redirectResolvedReferences()
	p.redirectRelocations()
	p.moveContents()
	return p.moveSymbols(), nil
}

// moved is [layout.moved] for any section. A section with no layout stays as it is.
func (p *pruning) moved(s *section, offset int) (to int, isLive bool) {
	if moves, isPruned := p.layouts[s]; isPruned {
		return moves.moved(offset, s)
	}
	return offset, true
}

func (p *pruning) redirectResolvedReferences() {
	text := p.trap.section
	for f, references := range p.references {
		newStart, _ := p.moved(text, f.start)
		for _, r := range references {
			target, isLive := p.moved(text, f.start+r.target)
			if !isLive {
				target = p.trap.start
			}
			operand := f.code[r.operand:]
			change := (target - newStart - r.target) / r.unit
			p.file.ByteOrder.PutUint32(operand, p.file.ByteOrder.Uint32(operand)+uint32(change))
		}
	}
}

func (p *pruning) redirectRelocations() {
	for _, s := range p.sections {
		for _, r := range s.relocations {
			offset, isLive := p.moved(s, r.offset)
			if !isLive {
				r.symbol = nil
			} else if r.symbol != nil && r.symbol.section != nil {
				p.redirect(r, s)
			}
			r.offset = offset
		}
	}
}

func (p *pruning) redirect(r *relocation, in *section) {
	to := r.symbol
	newStart, isLive := p.moved(to.section, to.start)
	target, isItem := p.targets[r]
	switch {
	case isItem:
		newTarget, _ := p.moved(to.section, target)
		r.addend += (newTarget - newStart) - (target - to.start)
	case isLive:
	case in.isLoaded() && to.section == p.trap.section:
		r.symbol = p.trap
	case !in.isLoaded():
		r.symbol = nil // Debuggers ignore what is left at address 0, as they do after the linker's own --gc-sections.
	}
}

func (p *pruning) moveContents() {
	for s, moves := range p.layouts {
		if s.Type != elf.SHT_NOBITS {
			// Padding in the code is filled with the trap's instruction too.
			filler := []byte{0}
			if s == p.trap.section {
				filler = []byte(p.arch.trap)
			}
			content := bytes.Repeat(filler, p.sizes[s]/len(filler)+1)[:p.sizes[s]]
			for _, m := range moves {
				copy(content[m.to-s.start:], p.bytes(m.span))
			}
			copy(p.bytes(s.span), content)
		}
		s.size = p.sizes[s]
	}
}

func (p *pruning) moveSymbols() (kept []*symbol) {
	isReferred := map[*symbol]bool{p.trap: true}
	for _, s := range p.sections {
		for _, r := range s.relocations {
			isReferred[r.symbol] = true
		}
	}
	for i, s := range p.symbols {
		isKept := i == 0 || isReferred[s] || elf.ST_TYPE(s.Info) == elf.STT_SECTION || elf.ST_TYPE(s.Info) == elf.STT_FILE
		if s.section != nil && elf.ST_TYPE(s.Info) != elf.STT_SECTION && s != p.trap {
			newStart, isLive := p.moved(s.section, s.start)
			newEnd, _ := p.moved(s.section, s.end())
			s.span = span{newStart, min(s.size, newEnd-newStart)}
			isKept = isKept || isLive
		}
		if isKept {
			kept = append(kept, s)
		}
	}
	p.trap.size = trapSize
	return kept
}
