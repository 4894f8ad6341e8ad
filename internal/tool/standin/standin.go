// Package standin leads a build to this library wherever it asks for ncurses, and checks what the
// build has made.
//
// The stand-in is an installed directory in which ncurses' header and library names lead here.
// Variables point the compilers at it (this file). They then run this program as their linker,
// which edits the link (link.go) and runs the real one (linker.go).
package standin

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// Mode is how a build is to be linked.
type Mode struct {
	IsStatic    bool
	HasTerminfo bool // It gets libtermcap-tinfo.
}

// modeVariable carries the mode from the command to its links, as in "static" or "shared,terminfo".
const modeVariable = "TERMCAP_STANDIN"

func (m Mode) String() string {
	words := "shared"
	if m.IsStatic {
		words = "static"
	}
	if m.HasTerminfo {
		words += ",terminfo"
	}
	return words
}

func parseMode(words string) Mode {
	return Mode{strings.HasPrefix(words, "static"), strings.HasSuffix(words, ",terminfo")}
}

// StandIn is an installed stand-in, and the way that it is being used.
type StandIn struct {
	Mode
	Directory string
}

// Find looks for the stand-in beside this program, so that an installation can be moved.
func Find(mode Mode) (StandIn, error) {
	program, err := os.Executable()
	if err != nil {
		return StandIn{}, err
	}
	above := filepath.Dir(filepath.Dir(program))
	candidates := []string{above}
	if !isStandIn(above) {
		candidates = multiarchCandidates(above)
	}
	i := slices.IndexFunc(candidates, isStandIn)
	if i < 0 {
		return StandIn{}, fmt.Errorf("the stand-in is not installed under %s; "+
			"run make install, or install libtermcap-dev", above)
	}
	s := StandIn{mode, candidates[i]}
	if _, err := os.Stat(s.prefix() + "/lib/libtinfo.so"); err != nil {
		return StandIn{}, fmt.Errorf("lib%s is not installed: %w", s.library(), err)
	}
	return s, nil
}

func isStandIn(directory string) bool {
	_, err := os.Stat(filepath.Join(directory, "linker", runPathFile))
	return err == nil
}

// multiarchCandidates serves the packages, where one program in bin has a stand-in for each
// architecture. The compiler's own comes first.
func multiarchCandidates(prefix string) []string {
	compiler := strings.Fields(cmp.Or(strings.TrimSpace(os.Getenv("CC")), "cc"))
	triplet, _ := exec.Command(compiler[0], append(compiler[1:], "-print-multiarch")...).Output()
	in := func(triplet string) string {
		return filepath.Join(prefix, "lib", triplet, "termcap-standin")
	}
	others, _ := filepath.Glob(in("*-linux-*"))
	// Where there is no multiarch, this is ../lib64 or ../lib.
	multilib, _ := exec.Command(compiler[0], append(compiler[1:],
		"-print-multi-os-directory")...).Output()
	own := []string{
		in(cmp.Or(os.Getenv("DEB_HOST_MULTIARCH"), strings.TrimSpace(string(triplet)), "none")),
		in(strings.TrimSpace(string(multilib))),
	}
	return slices.Concat(own, others, []string{in("../lib64"), in("")})
}

// prefix returns the directory that has the include and lib directories for the mode.
func (s StandIn) prefix() string {
	if s.HasTerminfo {
		return s.Directory + "/terminfo"
	}
	return s.Directory
}

// library returns the name of the mode's library, as it follows -l.
func (s StandIn) library() string {
	if s.HasTerminfo {
		return "termcap-tinfo"
	}
	return "termcap"
}

// runPathFile ends with a line that is the library's directory, or is empty if the loader finds the
// library by itself.
const runPathFile = "run-path"

func (s StandIn) runPath() string {
	text, _ := os.ReadFile(filepath.Join(s.Directory, "linker", runPathFile))
	_, path, _ := strings.Cut(string(text), "\n")
	return strings.TrimSuffix(path, "\n")
}

// Environ returns the environment for a build. gcc and clang both take headers from CPATH, and
// their linker from COMPILER_PATH. The other lists are for the build systems that look for
// libraries themselves.
func (s StandIn) Environ(environ []string) []string {
	add := func(name, value, separator string) {
		if old := os.Getenv(name); old != "" {
			value += separator + old
		}
		// Of two variables with one name, package exec keeps the last.
		environ = append(environ, name+"="+value)
	}
	add("CPATH", s.prefix()+"/include", ":")
	add("COMPILER_PATH", s.Directory+"/linker", ":")
	add("LIBRARY_PATH", s.prefix()+"/lib", ":")
	add("CMAKE_PREFIX_PATH", s.prefix(), ":")
	add("PKG_CONFIG_PATH", s.prefix()+"/lib/pkgconfig", ":")
	add(clangEditsVariable, s.clangEdits(), " ")
	return append(environ, modeVariable+"="+s.Mode.String())
}
