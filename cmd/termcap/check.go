package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/tool/lint"
	"libtermcap/internal/tool/quote"
)

// check goes on after a file that it cannot read, and exits with the worst status.
func check(in *invocation) error {
	names := in.args
	if len(names) == 0 && !isPipe(in.stdin) {
		c, _ := commandNamed("check")
		return c.misuse()
	}
	if len(names) == 0 {
		names = []string{"-"}
	}
	status := 0
	for _, name := range names {
		text, err := in.readOperand(name)
		if err != nil {
			in.note("%s: %v", name, err)
			status = exitFailure
		} else if in.checkText(name, text) {
			status = max(status, exitNo)
		}
	}
	if status != 0 {
		return exitError{status: status}
	}
	return nil
}

func (in *invocation) checkText(name, text string) (hasProblems bool) {
	if search.IsTerminfoSource(text) {
		in.say("%s:1: %v; to install it, run: tic -x %s", name, search.ErrTerminfoSource, quote.File(name))
		return true
	}
	find := lint.Check
	if in.has("--classic") {
		find = lint.CheckClassic
	}
	for _, problem := range find(text, database.ReadEnvironment(in.getenv)) {
		if problem.Severity == lint.Error || !in.has("--errors-only") {
			in.say("%s", describeProblem(name, problem))
			hasProblems = hasProblems || problem.Severity != lint.Note
		}
	}
	return hasProblems
}

func describeProblem(file string, p lint.Problem) string {
	labels := [...]string{lint.Error: "", lint.Warning: " (warning)", lint.Note: " (note)"}
	return fmt.Sprintf("%s:%d: %s%s", file, p.Line, p.Message, labels[p.Severity])
}

func isPipe(stream io.Reader) bool {
	file, isFile := stream.(*os.File)
	if !isFile {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&fs.ModeNamedPipe != 0
}

// readOperand reads a file, a pipe, or standard input for "-". A device might never end, and is refused.
func (in *invocation) readOperand(name string) (string, error) {
	if name == "-" {
		return readAll(in.stdin)
	}
	info, err := os.Stat(name)
	switch {
	case err != nil:
		return "", withoutPath(err)
	case info.IsDir():
		return "", errors.New("is a directory")
	case info.Mode()&(fs.ModeDevice|fs.ModeSocket) != 0:
		return "", errors.New("is a device or socket; - reads standard input")
	}
	file, err := os.Open(name)
	if err != nil {
		return "", withoutPath(err)
	}
	defer file.Close()
	return readAll(file)
}

func readAll(source io.Reader) (string, error) {
	text, err := io.ReadAll(io.LimitReader(source, search.MaxFile+1))
	if len(text) > search.MaxFile {
		return "", search.ErrFileTooLarge
	}
	return string(text), withoutPath(err)
}

// withoutPath is for a message that names the file already.
func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
