// Package ncurses asks the machine's own ncurses what it finds for a terminal.
//
// Where ncurses looks depends on how it was built and on who runs it. Arch has no /etc/terminfo,
// and for root on Arch and openSUSE ~/.terminfo is ignored. So no fixed list of directories is
// right.
package ncurses

import (
	"cmp"
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/tool/writer"
)

// timeLimit is for one run of a program, which normally takes a few milliseconds.
var timeLimit = 3 * time.Second

// Answer is what programs that use ncurses get for a terminal.
type Answer struct {
	IsFound bool
	Origin  database.Origin // Its label is empty if ncurses has not said which file it read.
	// No ncurses has answered, so it is taken to look where this library does.
	IsAssumed bool
	IsAbsent  bool // The machine shows no sign of ncurses at all.
}

// Is reports whether ncurses gets the entry from an origin.
func (a Answer) Is(origin database.Origin) bool {
	return a.IsFound && (a.Origin == origin ||
		origin.Directory() != "" && database.SameFile(a.Origin.File(), origin.File()))
}

// SurelyFinds reports whether any ncurses looks where an entry is from. That spares a [Probe].
func SurelyFinds(name string, origin database.Origin, getenv func(string) string) bool {
	usual := append(filepath.SplitList(getenv("TERMINFO_DIRS")), getenv("TERMINFO"),
		"/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo")
	return origin.Directory() != "" && slices.Contains(usual, origin.Directory()) &&
		strings.HasSuffix(origin.File(), "/"+writer.ByLetter(name))
}

// Probe runs ncurses' infocmp or tput.
type Probe struct {
	program  string // This is empty if there is neither.
	env      []string
	terminfo database.Search

	libraryPath string
}

// NewProbe takes the first infocmp or tput on $PATH that says it is ncurses'.
func NewProbe(getenv func(string) string) Probe {
	p := Probe{terminfo: database.Search{Env: search.ReadEnvironment(getenv)}.Only(search.FromTerminfo)}
	p.libraryPath = getenv("LD_LIBRARY_PATH")
	for _, name := range []string{"PATH", "HOME", "TERMINFO", "TERMINFO_DIRS", "LD_LIBRARY_PATH"} {
		if value := getenv(name); value != "" {
			p.env = append(p.env, name+"="+value)
		}
	}
	for _, directory := range filepath.SplitList(getenv("PATH")) {
		if !filepath.IsAbs(directory) { // A program in the working directory may be anyone's.
			continue
		}
		for _, name := range []string{"infocmp", "tput"} {
			p.program = filepath.Join(directory, name)
			version, err := p.run("-V")
			if err == nil && strings.HasPrefix(version, "ncurses") && !strings.Contains(version, "libtermcap") {
				return p
			}
		}
	}
	p.program = ""
	return p
}

// Find asks for a terminal.
func (p Probe) Find(name string) Answer {
	if p.program == "" && !hasLibrary(p.libraryPath) {
		return Answer{IsAbsent: true}
	}
	output, err := p.lookUp(name, "")
	if hasRefused(err) {
		return Answer{}
	}
	if err != nil {
		return p.assume(name)
	}

	// infocmp names its file in a comment. tput gives only the description, so the file is the
	// first that has it.
	firstLine, _, _ := strings.Cut(output, "\n")
	if _, path, found := strings.Cut(firstLine, "from file: "); found && isFile(path) {
		return Answer{IsFound: true, Origin: database.Origin{Source: search.FromTerminfo,
			Form: search.Directory, Label: path}}
	}
	for _, entry := range p.terminfo.LoadAll(name) {
		if p.isInfocmp() && entry.Origin.File() == "" ||
			firstLine == cmp.Or(entry.Description, entry.Names[0]) {
			return Answer{IsFound: true, Origin: entry.Origin}
		}
	}
	return Answer{IsFound: true}
}

// CanRead reports whether ncurses can read a terminal's file when it is told the directory.
func (p Probe) CanRead(directory, name string) bool {
	_, err := p.lookUp(name, directory)
	return err == nil
}

// Refuses reports whether ncurses has been shown a compiled entry, and has failed to read it.
func (p Probe) Refuses(compiled []byte) bool {
	const name = "libtermcap-probe" // No other directory can answer for this name.
	directory, err := os.MkdirTemp("", name)
	if err != nil {
		return false
	}
	defer os.RemoveAll(directory)
	err = writer.Directory{Path: directory}.Change(func(w *writer.Writer) error {
		file := writer.File{Path: writer.ByLetter(name), Data: compiled}
		return cmp.Or(w.Put(file), w.Link(writer.ByHex(name), file))
	})
	if err == nil {
		_, err = p.lookUp(name, directory)
	}
	return hasRefused(err)
}

// hasRefused reports whether a program ran to its end, and gave a status other than 0.
func hasRefused(err error) bool {
	exit, ok := errors.AsType[*exec.ExitError](err)
	return ok && exit.Exited()
}

// SharedDirectory returns the directory in which ncurses would find an entry for every user.
func (p Probe) SharedDirectory() string {
	const usual = "/etc/terminfo"
	p.env = slices.DeleteFunc(slices.Clone(p.env), func(variable string) bool {
		return strings.HasPrefix(variable, "HOME=") || strings.HasPrefix(variable, "TERMINFO")
	})
	if !p.isInfocmp() {
		return usual
	}
	list, err := p.run("-D")
	first, _, _ := strings.Cut(list, "\n")
	if err != nil || !filepath.IsAbs(first) {
		return usual
	}
	return first
}

// assume leaves out the subdirectories in hexadecimal, which ncurses reads only on systems that
// ignore case.
func (p Probe) assume(name string) Answer {
	for _, entry := range p.terminfo.LoadAll(name) {
		if file := entry.Origin.File(); file == "" || filepath.Base(filepath.Dir(file)) == name[:1] {
			return Answer{IsFound: true, Origin: entry.Origin, IsAssumed: true}
		}
	}
	return Answer{IsAssumed: true}
}

func (p Probe) isInfocmp() bool { return filepath.Base(p.program) == "infocmp" }

// lookUp searches as ncurses' programs do, unless it is given a directory.
func (p Probe) lookUp(name, directory string) (string, error) {
	switch {
	case p.isInfocmp() && directory != "":
		return p.run("-A", directory, "--", name)
	case p.isInfocmp():
		return p.run("--", name)
	case directory != "":
		p.env = append(slices.Clone(p.env), "TERMINFO="+directory)
	}
	return p.run("-T"+name, "longname")
}

// run returns the start of what the program prints.
func (p Probe) run(args ...string) (string, error) {
	ctx, cancel := context.WithTimeout(context.Background(), timeLimit)
	defer cancel()
	var output head
	cmd := exec.CommandContext(ctx, p.program, args...)
	cmd.Env = append([]string{"LC_ALL=C"}, p.env...)
	cmd.Stdout = &output
	cmd.WaitDelay = timeLimit / 10 // A child of the program may keep the output open.
	err := cmd.Run()
	return string(output), err
}

// head keeps the start of what is written to it.
type head []byte

func (h *head) Write(data []byte) (int, error) {
	const most = 64 << 10
	*h = append(*h, data[:min(len(data), most-len(*h))]...)
	return len(data), nil
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}
