package main

import (
	"debug/elf"
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
)

func anyOf(patterns ...string) *regexp.Regexp {
	return regexp.MustCompile(`^(` + strings.Join(patterns, "|") + `)$`)
}

var (
	// ofRuntime matches the functions of the runtime, and of the packages that only it uses or that
	// need an initialiser.
	ofRuntime = anyOf(`(runtime[./]|internal/(runtime/|godebug|bisect|reflectlite|cpu|abi|strconv)|unicode\.).*`,
		`syscall\.\(?\*?Errno\)?\.Error`)

	// harmless matches the exceptions: plain computation, which follows no pointer in the runtime's
	// data.
	harmless = anyOf(
		`runtime\.(memmove|memequal\w*|memclrNoHeapPointers|cmpstring|duffzero|duffcopy)`,
		`runtime\.(u?int64(div|mod)|udiv|(slow)?dodiv|_mul64by32|_div64by32)`,
		`internal/runtime/atomic\.(Load|Store|Xadd|Cas|armcas)`,
		`internal/runtime/(syscall/linux\.Syscall6|math\.MulUintptr)`,
	)

	// neverCalled matches the functions whose calls the check trusts never to happen: the stack
	// guard is zero, no collector runs, and the core's bounds checks never fail. If one does
	// happen, it leads to the trap.
	neverCalled = anyOf(`runtime\.(morestack\w*|gcWriteBarrier\d*|wbMove|wbZero|panic[a-zA-Z]\w*|goPanic\w+)`)

	// neverPanics matches the functions that do run, but whose own calls of the runtime are trusted
	// never to happen.
	neverPanics = anyOf(
		`(bytes|internal/stringslite)\.Index`, // Their panic is behind a test that is always false.
		`runtime\.ifaceeq`,                    // It panics for a type that cannot be compared, and the core's errors are pointers.
	)

	initialiser = regexp.MustCompile(`\.init(\.\d+)?$`)
)

func (f *function) isExport() bool { return strings.HasPrefix(f.name, "_cgoexp_") }

// module is the path in go.mod, which starts the name of each of this project's functions.
var module = os.Getenv("MODULE")

func (f *function) isOurs() bool {
	return strings.HasPrefix(f.name, module+"/") || strings.HasPrefix(f.name, "main.")
}

func (f *function) needsRuntime() bool {
	return ofRuntime.MatchString(f.name) && !harmless.MatchString(f.name)
}

// mustNeverRun reports whether pruning leaves the function out, whatever refers to it.
func (f *function) mustNeverRun() bool {
	return f.isDisabled || f.needsRuntime() && !neverPanics.MatchString(f.name)
}

// core is the code that can run.
type core struct {
	functions []*function
	caller    map[*function]*function // on a shortest chain from a root; nil for the root
}

// findCore follows calls from the exports, then from the rest of the module, since that is where
// indirect calls lead. It reads machine code, so it sees what the compiler added as well as what
// was written.
func (o *object) findCore() *core {
	c := &core{caller: map[*function]*function{}}
	next := 0
	for _, isRoot := range []func(*function) bool{(*function).isExport, (*function).isOurs} {
		for _, f := range o.functions {
			if isRoot(f) {
				c.add(f, nil)
			}
		}
		for ; next < len(c.functions); next++ {
			if f := c.functions[next]; !f.needsRuntime() {
				for _, callee := range o.callees(f) {
					c.add(callee, f)
				}
			}
		}
	}
	return c
}

func (c *core) holds(f *function) bool {
	_, found := c.caller[f]
	return found
}

func (c *core) add(f, caller *function) {
	if f != nil && !c.holds(f) && !neverCalled.MatchString(f.name) && !neverPanics.MatchString(f.name) {
		c.caller[f] = caller
		c.functions = append(c.functions, f)
	}
}

// callees returns the functions that f calls, jumps to or takes the address of. Some may be nil.
func (o *object) callees(f *function) (all []*function) {
	for _, r := range f.relocations {
		if r.symbol != nil && elf.ST_TYPE(r.symbol.Info) == elf.STT_FUNC {
			all = append(all, o.functionAt(r.symbol.start))
		}
	}
	references, _ := o.resolvedReferences(f) // checkInstructions reports any error.
	for _, r := range references {
		all = append(all, o.functionAt(f.start+r.target))
	}
	return all
}

// check names each function that needs the runtime, with the chain that leads to it.
func (c *core) check() error {
	var problems []error
	if !slices.ContainsFunc(c.functions, func(f *function) bool { return c.caller[f] != nil && c.caller[f].isExport() }) {
		problems = append(problems, errors.New("found no call from a cgo export, so nothing can be proved"))
	}
	for _, f := range c.functions {
		if f.needsRuntime() {
			problems = append(problems, fmt.Errorf("%s needs the runtime: %s", f.name, c.chain(f)))
		}
	}
	return errors.Join(problems...)
}

func (c *core) chain(f *function) string {
	var names []string
	for ; f != nil; f = c.caller[f] {
		names = append(names, f.name)
	}
	slices.Reverse(names)
	return strings.Join(names, " -> ")
}

func (o *object) checkInitialisers() error {
	var problems []error
	for _, f := range o.functions {
		if f.isOurs() && initialiser.MatchString(f.name) {
			problems = append(problems, fmt.Errorf("%s is a package initialiser, and would never run", f.name))
		}
	}
	return errors.Join(problems...)
}

// checkInstructions looks for code that cannot be followed, or that breaks a rule of the C around
// it.
func (o *object) checkInstructions(c *core) error {
	var problems []error
	report := func(f *function, problem string) {
		problems = append(problems, fmt.Errorf("%s %s: %s", f.name, problem, c.chain(f)))
	}
	for _, f := range c.functions {
		if f.needsRuntime() {
			continue // That has been reported already.
		}
		if _, err := o.resolvedReferences(f); err != nil {
			report(f, "cannot be followed ("+err.Error()+")")
		}
		if o.arch.unsaved != nil && o.arch.unsaved(f.code) != "" {
			report(f, "uses "+o.arch.unsaved(f.code)+", which the bridge does not save")
		}
		if o.arch.leavesStack != nil && o.arch.leavesStack(f.code) != "" {
			report(f, "switches stacks with "+o.arch.leavesStack(f.code)+", which a shadow stack forbids")
		}
	}
	return errors.Join(problems...)
}
