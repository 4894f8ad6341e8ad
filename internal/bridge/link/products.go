package main

import (
	"debug/elf"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// makeShared links the shared library, and checks what it shows to the loader.
func (j *job) makeShared() error {
	// Go's -Bsymbolic would keep the variables apart from a program's copies, and not every linker
	// lets it be overridden.
	args := slices.DeleteFunc(slices.Clone(j.args), func(arg string) bool { return arg == "-Wl,-Bsymbolic" })
	args = append(args, "-Wl,--version-script="+j.exports, "-Wl,-Bsymbolic-functions")
	args = append(args, "-static-libgcc") // On arm, the unwind tables need libgcc.
	if j.direct {
		// With no destructor to run, the start files would only cost page faults.
		args = append(args, "-nostartfiles")
		args = append(args, "-Wl,--undefined="+buildInfo) // Nothing refers to it, but packagers' tools read it.
	}
	if err := j.cc.run(append(args, j.flags...)...); err != nil {
		return err
	}
	public, err := readExports(j.exports)
	if err != nil {
		return err
	}
	library, err := elf.Open(j.output())
	if err != nil {
		return err
	}
	defer library.Close()
	if j.direct && architectures[library.Machine].setsG == "" && hasTLS(library) {
		return errors.New("the library has thread-local storage, so dlopen may refuse it")
	}
	return checkExports(library, public)
}

func hasTLS(library *elf.File) bool {
	return slices.ContainsFunc(library.Progs, func(p *elf.Prog) bool { return p.Type == elf.PT_TLS })
}

func checkExports(library *elf.File, public []string) error {
	symbols, err := library.DynamicSymbols()
	var exported []string
	for _, s := range symbols {
		if s.Section != elf.SHN_UNDEF && elf.ST_BIND(s.Info) != elf.STB_LOCAL {
			exported = append(exported, s.Name)
		}
	}
	slices.Sort(exported)
	if err == nil && !slices.Equal(exported, public) {
		err = fmt.Errorf("the library exports %q, not %q", exported, public)
	}
	return err
}

// gatherC puts the C objects into an archive, from which a linker takes only those that something
// needs. That is little or none of the runtime's C. The result is the arguments that have a linker
// take the public symbols from there.
func (j *job) gatherC(goObject string) (args []string, err error) {
	public, err := readExports(j.exports)
	if err != nil {
		return nil, err
	}
	for _, name := range public {
		args = append(args, "-Wl,--undefined="+name)
	}
	parts := filepath.Join(filepath.Dir(goObject), "parts.a")
	cObjects := slices.DeleteFunc(slices.Clone(j.args), func(arg string) bool { return !isCObject(arg, goObject) })
	return append(args, parts), j.cc.runTool("ar", append([]string{"rcsD", parts}, cObjects...)...)
}

func isCObject(arg, goObject string) bool { return filepath.Ext(arg) == ".o" && arg != goObject }

// takeOnlyNeededC also keeps the runtime's assembly out of the link, since its lack of marks would
// clear the library's.
func (j *job) takeOnlyNeededC(goObject string) error {
	fromArchive, err := j.gatherC(goObject)
	j.args = slices.DeleteFunc(j.args, func(arg string) bool { return isCObject(arg, goObject) })
	j.args = slices.Insert(j.args, slices.Index(j.args, goObject)+1, fromArchive...)
	return err
}

// makeArchive joins the objects into one, so that all but the public symbols can be local. Those
// are weak, since old programs define some of them.
func (j *job) makeArchive(goObject string) error {
	public, err := readExports(j.exports)
	if err != nil {
		return err
	}
	fromArchive, err := j.gatherC(goObject)
	if err != nil {
		return err
	}
	joined := filepath.Join(filepath.Dir(goObject), "termcap.o")
	// Groups are dissolved because a later link may discard one, and with it a symbol that is by
	// then local.
	link := []string{"-r", "-nostdlib", "-Wl,-S,--force-group-allocation,--build-id=none", "-o", joined, goObject}
	// In a Go program, these sections would be taken for the program's own.
	hide := []string{"--rename-section=.go.buildinfo=.data.buildinfo", "--rename-section=.go.module=.data.module",
		"--rename-section=.go.fipsinfo=.data.fipsinfo", "--remove-section=.note.go.buildid", joined}
	for _, name := range public {
		hide = append(hide, "--keep-global-symbol="+name, "--weaken-symbol="+name)
	}
	if err := j.cc.run(append(link, fromArchive...)...); err != nil {
		return err
	}
	if err := j.cc.runTool("objcopy", hide...); err != nil {
		return err
	}
	os.Remove(j.output()) // Otherwise ar would add to an older archive.
	return j.cc.runTool("ar", "rcsD", j.output(), joined)
}

func (j *job) output() string { return j.args[slices.Index(j.args, "-o")+1] }

var globals = regexp.MustCompile(`global:([\w\s;]*)local:`)

// readExports returns the global names of a version script, sorted.
func readExports(path string) ([]string, error) {
	script, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	match := globals.FindSubmatch(script)
	if match == nil {
		return nil, fmt.Errorf("%s lists no global symbols", path)
	}
	return slices.Sorted(strings.FieldsSeq(strings.ReplaceAll(string(match[1]), ";", " "))), nil
}
