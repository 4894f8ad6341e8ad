package standin

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"
)

// This file gets between a compiler and whichever linker the build has chosen.
//
// gcc links through collect2, which prefers a program named real-ld in COMPILER_PATH to any other
// choice. clang has no such name, so its arguments are edited to make it choose the stand-in's
// linker, and it is then asked what it would have chosen.

const (
	collect2Linker     = "real-ld"
	clangEditsVariable = "CCC_OVERRIDE_OPTIONS"
)

// clangEdits returns edits that put the stand-in before any -B, and cancel a linker that it has no
// name for. The # keeps clang from printing them.
func (s StandIn) clangEdits() string {
	edits := `# s/^--ld-path=.*/-fuse-ld=ld/ s/^-fuse-ld=.*[^a-z].*/-fuse-ld=ld/`
	if !strings.Contains(s.Directory, " ") { // A blank would end the edit.
		edits += " ^-B" + s.Directory + "/linker"
	}
	return edits
}

// IsLinkerName reports whether this program has been run as a linker.
func IsLinkerName(program string) bool {
	name := filepath.Base(program)
	return name == collect2Linker || name == "ld" || strings.HasPrefix(name, "ld.")
}

// Link replaces this program with the real linker, whose arguments it has edited. It returns only
// after a failure.
func Link(program string, args []string) error {
	program, err := exec.LookPath(program)
	if err != nil {
		return err
	}
	directory, err := filepath.Abs(filepath.Dir(filepath.Dir(program)))
	if err != nil {
		return err
	}
	s := StandIn{parseMode(os.Getenv(modeVariable)), directory}
	expanded, err := ExpandResponseFiles(args)
	if err != nil {
		return err
	}
	linker, err := s.findLinker(filepath.Base(program), expanded)
	if err != nil {
		return err
	}

	edited := s.editLink(expanded)
	if slices.Equal(expanded, args) {
		return syscall.Exec(linker, append([]string{linker}, edited...), os.Environ())
	}
	return execWithResponseFile(linker, edited) // The arguments may be too long to pass in any other way.
}

func (s StandIn) findLinker(name string, args []string) (string, error) {
	if name == collect2Linker {
		name = nameFromGCC(os.Getenv("COLLECT_GCC_OPTIONS"))
	} else if linker := s.askClang(); linker != "" {
		return linker, nil
	}

	native := linkersNamed(name)
	if len(native) > 0 && knowsTarget(native[0], args) {
		return native[0], nil
	}
	// In a cross build the first linker of the name may be for another target.
	for _, linker := range linkersNamed("*-linux-*-" + name) {
		if knowsTarget(linker, args) {
			return linker, nil
		}
	}
	if len(native) == 0 {
		return "", fmt.Errorf("cannot find the linker %s", name)
	}
	return native[0], nil
}

// knowsTarget asks a linker whether it has the emulation that follows -m. Any linker will do if the
// link names none.
func knowsTarget(linker string, args []string) bool {
	i := slices.Index(args, "-m")
	if i < 0 || i+1 == len(args) {
		return true
	}
	return exec.Command(linker, "-m", args[i+1], "-v").Run() == nil
}

var useLinker = regexp.MustCompile(`.*'-fuse-ld=(\w+)'`)

// nameFromGCC reads gcc's own options, since collect2 does not pass that one on.
func nameFromGCC(options string) string {
	if match := useLinker.FindStringSubmatch(options); match != nil {
		return "ld." + match[1]
	}
	return "ld"
}

// linkersNamed returns the programs whose names match a pattern, in the compiler's order, without
// any stand-in's.
func linkersNamed(pattern string) (linkers []string) {
	for _, directory := range filepath.SplitList(os.Getenv("COMPILER_PATH") + ":" + os.Getenv("PATH")) {
		if directory == "" || isStandIn(filepath.Dir(filepath.Clean(directory))) {
			continue
		}
		names, _ := fs.Glob(os.DirFS(directory), pattern)
		for _, name := range names {
			if path, err := exec.LookPath(directory + "/" + name); err == nil {
				linkers = append(linkers, path)
			}
		}
	}
	return linkers
}

// askClang returns the linker that the parent process would have run without the stand-in, or "" if
// that is not clang.
func (s StandIn) askClang() string {
	parent := fmt.Sprint("/proc/", os.Getppid())
	program, _ := os.Readlink(parent + "/exe")
	line, err := os.ReadFile(parent + "/cmdline")
	if err != nil || !strings.Contains(filepath.Base(program), "clang") {
		return ""
	}
	others := slices.DeleteFunc(filepath.SplitList(os.Getenv("COMPILER_PATH")), func(directory string) bool {
		return isStandIn(filepath.Dir(directory))
	})
	cmd := exec.Command(program)
	cmd.Args = slices.Insert(strings.Split(strings.TrimSuffix(string(line), "\x00"), "\x00"), 1, "-###")
	cmd.Env = append(os.Environ(), "COMPILER_PATH="+strings.Join(others, ":"),
		clangEditsVariable+"="+strings.ReplaceAll(os.Getenv(clangEditsVariable), s.clangEdits(), "#"))
	plan, _ := cmd.CombinedOutput()

	// Each command that clang would run is a line of quoted words, and the link is the last.
	link := string(plan[bytes.LastIndex(plan, []byte("\n \""))+1:])
	if words := splitWords(link); strings.HasPrefix(link, ` "`) && !isStandIn(filepath.Dir(filepath.Dir(words[0]))) {
		path, _ := exec.LookPath(words[0])
		return path
	}
	return ""
}
