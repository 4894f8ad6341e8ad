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
	// -Bsymbolic-functions overrides Go's -Bsymbolic, which would keep the variables apart from a program's copies.
	args := append(slices.Clone(j.args), "-Wl,--version-script="+j.exports, "-Wl,-Bsymbolic-functions",
		"-static-libgcc") // which unwind tables need on arm
	if j.direct {
		// With no destructor to run, the start files would only cost page faults.
		args = append(args, "-nostartfiles")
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

// makeArchive joins the objects into one, so that all but the public symbols can be local. Those are weak, since old
// programs define some of them.
func (j *job) makeArchive(goObject string) error {
	public, err := readExports(j.exports)
	if err != nil {
		return err
	}
	// Out of an archive, the linker takes only the C that something needs, which is little of the runtime's.
	folder := filepath.Dir(goObject)
	parts, joined := filepath.Join(folder, "parts.a"), filepath.Join(folder, "termcap.o")
	cObjects := slices.DeleteFunc(slices.Clone(j.args), func(arg string) bool { return filepath.Ext(arg) != ".o" || arg == goObject })
	// Groups are dissolved because a later link may discard one, and with it a symbol that is by then local.
	link := []string{"-r", "-nostdlib", "-Wl,-S,--force-group-allocation,--build-id=none", "-o", joined, goObject, parts}
	// In a Go program, these sections would be taken for its own.
	hide := []string{"--rename-section=.go.buildinfo=.data.buildinfo", "--rename-section=.go.module=.data.module",
		"--rename-section=.go.fipsinfo=.data.fipsinfo", "--remove-section=.note.go.buildid", joined}
	for _, name := range public {
		link = append(link, "-Wl,--require-defined="+name)
		hide = append(hide, "--keep-global-symbol="+name, "--weaken-symbol="+name)
	}
	os.Remove(j.output()) // ar would add to it
	if err := j.cc.runTool("ar", append([]string{"rcsD", parts}, cObjects...)...); err != nil {
		return err
	}
	if err := j.cc.run(link...); err != nil {
		return err
	}
	if err := j.cc.runTool("objcopy", hide...); err != nil {
		return err
	}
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
