package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"libtermcap/internal/runtimedata"
)

// harmless matches what the core may call, and the check need not enter.
var harmless = regexp.MustCompile(`^(` + strings.Join([]string{
	// Plain computation.
	`runtime\.(memmove|memequal\w*|memclrNoHeapPointers|cmpstring|duffzero|duffcopy|ifaceeq|u?int64(div|mod))`,
	`internal/bytealg\.\w+|(indexbyte|memeq|cmp|count)body|__x86\.get_pc_thunk\.\w+`,
	`internal/runtime/atomic\.\w+|internal/runtime/syscall(/linux)?\.Syscall6`,
	// On 386 these hold a panic, behind a test that is always false there.
	`(bytes|internal/stringslite)\.Index`,
	// Never entered: the stack guard is zero, no collector runs, and the core's checks never fail.
	`runtime\.(morestack\w*|gcWriteBarrier\d*|wbMove|wbZero|panic[a-zA-Z]\w*|goPanic\w+)`,
}, "|") + `)$`)

// forbidden matches whatever else needs a running runtime, or reads data that internal/prune has made unusable.
var forbidden = regexp.MustCompile(`^(` + runtimedata.Owners + `|unnamed code|syscall\.\(?\*?Errno\)?\.Error)`)

var initialiser = regexp.MustCompile(`\.init(\.\d+)?$`)

func (lib *library) initialisers() (problems []string) {
	for _, f := range lib.functions {
		if f.isOurs() && initialiser.MatchString(f.name) {
			problems = append(problems, fmt.Sprintf("%s is a package initialiser, and would never run", f.name))
		}
	}
	return problems
}

// runtimeCalls follows direct calls from the exports, then from the rest of the module, since that is where indirect
// calls lead. It describes the shortest chain to each forbidden function.
func (lib *library) runtimeCalls() (problems []string) {
	caller := map[*function]*function{}
	for _, isRoot := range []func(*function) bool{(*function).isExport, (*function).isOurs} {
		var queue []*function
		visit := func(f, from *function) {
			if _, seen := caller[f]; !seen && !harmless.MatchString(f.name) {
				caller[f], queue = from, append(queue, f)
			}
		}
		for _, f := range lib.functions {
			if isRoot(f) {
				visit(f, nil)
			}
		}
		for ; len(queue) > 0; queue = queue[1:] {
			f := queue[0]
			if forbidden.MatchString(f.name) {
				problems = append(problems, fmt.Sprintf("%s needs the runtime: %s", f.name, chain(caller, f)))
				continue
			}
			for _, target := range lib.targets(f) {
				visit(lib.functionAt(target), f)
			}
		}
	}
	return problems
}

func chain(caller map[*function]*function, f *function) string {
	var names []string
	for ; f != nil; f = caller[f] {
		names = append(names, f.name)
	}
	slices.Reverse(names)
	return strings.Join(names, " -> ")
}
