package main

import (
	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo/problem"
	"libtermcap/internal/tool/lint"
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
		input, err := in.readInput(name)
		if err != nil {
			in.note("%s: %v", name, err)
			status = exitFailure
		} else if in.checkInput(name, input) {
			status = max(status, exitNo)
		}
	}
	if status != 0 {
		return exitError{status: status}
	}
	return nil
}

func (in *invocation) checkInput(name string, input database.Input) (hasProblems bool) {
	for _, p := range lint.Check(input, search.ReadEnvironment(in.getenv), in.has("--classic")) {
		if p.Severity == problem.Error || !in.has("--errors-only") {
			in.say("%s", p.In(name))
			hasProblems = hasProblems || p.Severity != problem.Note
		}
	}
	return hasProblems
}
