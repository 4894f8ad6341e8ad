package main

import (
	"slices"
	"strings"
)

// In words. An interface table has its interface type, its concrete type and a hash, and then its methods.
const (
	tableHeader  = 3
	concreteType = 1
	typeHeader   = 6 // reaches the function that == on two interfaces calls
)

// forStartUp matches the lists of initialisers, and the runtime's links to its C.
var forStartUp = anyOf(`.*\.inittasks?`, `_(cgo|crosscall2)_.*`)

// slim drops the pointers in data that only the runtime reads. The loader would otherwise write to some 35 pages at
// the start of every process. Nothing then refers to the largest of its tables.
func (o *object) slim() {
	types := o.typeDescriptors()
	dead := []span{types}
	for _, s := range o.symbols {
		if ofRuntime.MatchString(s.Name) || forStartUp.MatchString(s.Name) {
			dead = append(dead, s.span)
		}
	}
	live := o.interfaceTables(types)
	for _, r := range o.pointers {
		inside := func(s span) bool { return s.holds(r.place) }
		if slices.ContainsFunc(dead, inside) && !slices.ContainsFunc(live, inside) {
			r.drop()
		}
	}
}

// typeDescriptors finds the block that Go gathers them in. It has a symbol but no size, and ends at the next symbol.
func (o *object) typeDescriptors() (block span) {
	first := o.symbolNamed("type:*")
	if first == nil {
		return block
	}
	block.start = first.start
	for _, s := range o.symbols {
		if distance := s.start - block.start; s.Section == first.Section && distance > 0 && (block.size == 0 || distance < block.size) {
			block.size = distance
		}
	}
	return block
}

// interfaceTables returns what the core may need to call methods and to compare errors. The tables may lie among the
// type descriptors, with no symbols, so they are known by their pointers to code, which a descriptor never has.
func (o *object) interfaceTables(types span) (live []span) {
	targets := map[int]int{}
	for _, r := range o.pointers {
		targets[r.place] = r.target
	}
	for _, r := range o.pointers {
		method := o.functionAt(r.target)
		if method == nil || ofRuntime.MatchString(method.name) {
			continue
		}
		table := r.place - tableHeader*o.wordSize
		if types.holds(r.place) {
			live = append(live, span{table, (tableHeader + 1) * o.wordSize})
		}
		if strings.HasSuffix(method.name, ".Error") {
			live = append(live, span{targets[table+concreteType*o.wordSize], typeHeader * o.wordSize})
		}
	}
	return live
}
