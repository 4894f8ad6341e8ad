// Link is the external linker that go build calls for the library, in place of the C compiler.
//
// With the direct bridge it edits Go's object file first: it unhooks the runtime, patches what a
// signal could corrupt, removes thread-local storage, proves that no export can reach the runtime,
// prunes, and writes an unwind table. Then it makes a shared library or a static archive that shows
// only the public symbols.
//
// Go's linker chooses the arguments, so the settings come from the environment:
//
//	CC          the C compiler
//	LINK_FLAGS  more flags for it, when it links a shared library
//	EXPORTS     the version script that lists the public symbols
//	MODULE      the path of the module that is being built
//	BRIDGE      direct or runtime
//	PRUNE       if not empty, leave out the code and data that no export can reach
//	ARCHIVE     if not empty, make a static archive
package main

import (
	"debug/elf"
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// job is one link.
type job struct {
	cc                     compiler
	args                   []string // as Go's linker gave them
	flags                  []string
	exports                string
	direct, prune, archive bool
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("link: ")
	j := job{
		cc:      strings.Fields(os.Getenv("CC")),
		args:    os.Args[1:],
		flags:   strings.Fields(os.Getenv("LINK_FLAGS")),
		exports: os.Getenv("EXPORTS"),
		direct:  os.Getenv("BRIDGE") == "direct",
		prune:   os.Getenv("PRUNE") != "",
		archive: os.Getenv("ARCHIVE") != "",
	}
	if err := j.run(); err != nil {
		log.Fatal(err)
	}
}

func (j *job) run() error {
	if len(j.cc) == 0 {
		return errors.New("CC is not set; build the library with make")
	}
	i := slices.IndexFunc(j.args, func(arg string) bool { return filepath.Base(arg) == "go.o" })
	if i < 0 {
		// Go also runs its linker on trivial programs, to see which options it takes.
		return j.cc.run(j.args...)
	}
	if j.direct {
		if err := j.prepare(j.args[i]); err != nil {
			return err
		}
	}
	if j.archive {
		return j.makeArchive(j.args[i])
	}
	if j.direct {
		if err := j.takeOnlyNeededC(j.args[i]); err != nil {
			return err
		}
	}
	return j.makeShared()
}

// prepare makes Go's object file fit to run with no runtime.
func (j *job) prepare(path string) error {
	image, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	o, err := parse(image)
	if err != nil {
		return err
	}
	if !slices.ContainsFunc(o.functions, func(f *function) bool { return strings.HasPrefix(f.name, module+"/") }) {
		return fmt.Errorf("found no function of the module %q, so nothing can be proved", module)
	}
	if err := o.adapt(); err != nil {
		return fmt.Errorf("%w\nsee \"Rules for the core\" in docs/architecture.md", err)
	}
	symbols := o.symbols
	if j.prune {
		symbols, err = o.prune()
	}
	if err != nil {
		return fmt.Errorf("leaving out dead code: %w\nsee \"A new Go release\" in docs/architecture.md", err)
	}
	if err := o.rewriteFrames(); err != nil {
		return fmt.Errorf("writing the unwind table: %w", err)
	}
	o.writeTables(symbols)
	if err := os.WriteFile(path, image, 0o644); err != nil {
		return err
	}

	options := append(o.unhooking(), "--rename-section="+goFrames+"=.eh_frame,alloc,load,readonly,data,contents")
	if j.prune {
		options = append(options, "--redefine-sym="+textStart+"="+trapName)
	}
	// The linker marks its output for a shadow stack only if every object is marked, so the C has
	// the last word.
	if o.arch.shadowStackNote != "" {
		note := path + ".note"
		if err := os.WriteFile(note, []byte(o.arch.shadowStackNote), 0o644); err != nil {
			return err
		}
		options = append(options, "--add-section=.note.gnu.property="+note, "--set-section-flags=.note.gnu.property=alloc,readonly")
	}
	if err := j.cc.runTool("objcopy", append(options, path)...); err != nil || o.arch.shadowStackNote == "" {
		return err
	}
	// objcopy cannot align a section in the run that adds it.
	return j.cc.runTool("objcopy", "--set-section-alignment=.note.gnu.property=8", path)
}

// unhooking returns the options with which objcopy parts the object from the runtime, and opens it
// to the bridge.
func (o *object) unhooking() []string {
	// That section holds the constructor that would start the runtime.
	options := []string{"--remove-section=.init_array", "--globalize-symbol=" + firstGoroutine,
		"--globalize-symbol=" + buildInfo}
	if o.arch.setsG != "" {
		options = append(options, "--globalize-symbol="+o.arch.setsG)
	} else {
		options = append(options, "--remove-section=.tbss")
	}
	for _, s := range o.symbols[1:] {
		if s.Section == elf.SHN_UNDEF {
			options = append(options, "--strip-unneeded-symbol="+s.Name)
		}
	}
	return append(options, o.arch.objcopy...)
}

// adapt does what a right library depends on, and reports all that stands in the way of one.
func (o *object) adapt() error {
	var unpatched error
	if o.arch.patch != nil {
		unpatched = o.arch.patch(o)
	}
	core := o.findCore()
	return errors.Join(unpatched, o.checkInitialisers(), core.check(), o.checkInstructions(core), o.removeTLS(core))
}
