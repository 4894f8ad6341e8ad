package standin

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"libtermcap/internal/tool/linkage"
)

// output is what a link makes.
type output int

const (
	unknownOutput output = iota // The linker is only being asked something.
	object
	sharedLibrary
	dynamicProgram
	staticProgram
	madeStatic // The compiler wants a dynamic program, and the mode a static one.
)

func (s StandIn) outputOf(args []string) output {
	has := func(options ...string) bool {
		return slices.ContainsFunc(args, func(arg string) bool {
			option, _, _ := strings.Cut(arg, "=")
			return slices.Contains(options, option)
		})
	}
	switch namesLoader := has("-dynamic-linker", "--dynamic-linker"); {
	case has("-r"):
		return object
	case has("-shared"):
		return sharedLibrary
	case namesLoader && s.IsStatic:
		return madeStatic
	case namesLoader:
		return dynamicProgram
	case has("-static", "--no-dynamic-linker"):
		return staticProgram
	}
	return unknownOutput
}

// terminalLibrary matches -ltinfo, -l:libtinfo.so.6, /usr/lib/libtinfo.a and the like.
var terminalLibrary = regexp.MustCompile(`^(?:-l` + terminalNames + `|(?:-l:|/(?:.*/)?)lib` +
	terminalNames + `(\.a|\.so[.0-9]*))$`)

// terminalOption matches each -l option for a terminal library that the stand-in's directory
// serves.
var terminalOption = regexp.MustCompile(`^-l(` + terminalNames + `|:lib` + terminalNames +
	`\.(a|so))$`)

const terminalNames = `(?:termcap2?|termcap-tinfo|termlib|tinfow?|curses|ncursesw?)`

// noBuffer is an object file of the stand-in's, which sets tgetent_bufsize to 0. A program that was
// written for ncurses may pass tgetent a tiny buffer.
const noBuffer = "termcap-no-buffer.o"

// edit is the state of editing one link.
type edit struct {
	StandIn
	output      output
	directories []string // where -l looks
	hasLibgcc   bool
	isUsed      bool // The shared library is among the edited arguments.
	hasOurs     bool // So is either that or its archive.
	args        []string
}

// editLink gives a link this library in place of ncurses.
func (s StandIn) editLink(words []string) []string {
	e := edit{StandIn: s, output: s.outputOf(words), args: []string{"-L" + s.prefix() + "/lib"}}
	args := readArguments(words)
	for _, arg := range args {
		if directory, found := strings.CutPrefix(arg.text, "-L"); found {
			e.directories = append(e.directories, directory)
		}
		e.hasLibgcc = e.hasLibgcc || arg.text == "-lgcc" || arg.text == "-lgcc_s"
	}
	if e.output == madeStatic {
		e.add("-static")
	}
	for len(args) > 0 {
		args = args[e.take(args):]
	}
	if e.hasOurs && e.output != object && !s.HasTerminfo {
		e.args = slices.Insert(e.args, 1, "-l:"+noBuffer) // Of two weak definitions, the first wins.
	}
	isLoaded := e.output == dynamicProgram || e.output == sharedLibrary
	if runPath := s.runPath(); e.isUsed && isLoaded && runPath != "" {
		e.add("-rpath=" + runPath)
	}
	return e.args
}

func (e *edit) add(args ...string) { e.args = append(e.args, args...) }

func (e *edit) isStatic() bool { return e.output == staticProgram || e.output == madeStatic }

// take edits the first argument, and returns how many arguments that has used up.
func (e *edit) take(args []argument) (used int) {
	word, hasNext := args[0].text, len(args) > 1
	switch name := optionName(word); {
	case hasNext && name == "rpath" && e.isStatic() && args[1].text == e.runPath():
		return 2 // A run path crashes a static PIE.
	case hasNext && name == "dynamic-linker" && e.output == madeStatic:
		return 2
	case args[0].mayBeOperand && name == "":
		e.add(word)
	case args[0].mayBeOperand && terminalOption.MatchString(word):
		e.add(word) // If it is an option after all, the stand-in's directory serves it.
		e.isUsed, e.hasOurs = true, true
	case terminalLibrary.MatchString(word):
		e.addOurs(strings.HasSuffix(word, ".a"))
	case e.output == madeStatic:
		e.add(e.staticForm(word)...)
		e.addNeedsOf(word)
	default:
		e.add(word)
		e.addNeedsOf(word)
	}
	return 1
}

// addOurs keeps the shared library even where only another one, such as readline, calls it. It
// never gives the library's path, so that no option can take that for a file to write.
func (e *edit) addOurs(isArchive bool) {
	e.hasOurs = true
	if isArchive {
		e.add("-l:lib" + e.library() + ".a")
		return
	}
	e.add("--push-state", "--no-as-needed", "-l"+e.library(), "--pop-state")
	e.isUsed = true
}

// staticForm returns what the compiler would have passed in place of an argument, had it been given
// -static.
func (e *edit) staticForm(arg string) []string {
	archive := strings.TrimSuffix(arg, ".so") + ".a"
	switch name, _, _ := strings.Cut(optionName(arg), "="); {
	case slices.Contains([]string{"pie", "Bdynamic", "dy", "call_shared", "dynamic-linker"}, name):
		return nil
	case name == "" && filepath.Base(arg) == "Scrt1.o":
		return []string{strings.TrimSuffix(arg, "Scrt1.o") + "crt1.o"}
	case arg == "-lgcc_s", arg == "-lgcc_s_asneeded": // GCC 16 passes the second.
		return []string{"-lgcc_eh"}
	case arg == "-lc" && e.hasLibgcc:
		return []string{"--start-group", "-lgcc", "-lgcc_eh", "-lc", "--end-group"}
	case name == "" && strings.HasSuffix(arg, ".so") && exists(archive):
		return []string{archive}
	}
	return []string{arg}
}

// addNeedsOf adds this library after one that makes termcap calls itself, as readline does. An
// archive does not say what it needs, so the shared library of the same name is read, and a static
// link gets that one's other needs too.
func (e *edit) addNeedsOf(arg string) {
	library, err := linkage.Open(e.sharedLibraryFor(arg))
	if err != nil || e.output == object || !library.ImportsTermcap() {
		return
	}
	e.addOurs(false)
	seen := map[string]bool{"-lc": true}
	for queue := library.Needed; e.isStatic() && len(queue) > 0; queue = queue[1:] {
		name, _, _ := strings.Cut(strings.TrimPrefix(queue[0], "lib"), ".so")
		option := "-l" + name
		if seen[option] || terminalLibrary.MatchString(option) || e.find("lib"+name+".a") == "" {
			continue
		}
		seen[option] = true
		e.add(option)
		if needed, err := linkage.Open(e.find(queue[0])); err == nil {
			queue = append(queue, needed.Needed...)
		}
	}
}

// sharedLibraryFor returns the path of the shared library that an argument names, or whose archive
// it names, or "".
func (e *edit) sharedLibraryFor(arg string) string {
	if name, isArchive := strings.CutSuffix(arg, ".a"); isArchive {
		arg = name + ".so"
	}
	if file, found := strings.CutPrefix(arg, "-l:"); found {
		return e.find(file)
	}
	if name, found := strings.CutPrefix(arg, "-l"); found {
		return e.find("lib" + name + ".so")
	}
	if optionName(arg) == "" && strings.Contains(filepath.Base(arg), ".so") {
		return arg
	}
	return ""
}

func (e *edit) find(file string) string {
	for _, directory := range e.directories {
		if path := filepath.Join(directory, file); exists(path) {
			return path
		}
	}
	return ""
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
