package main

import (
	"fmt"

	"libtermcap/internal/core/search"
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
	find := lint.Check
	if in.has("--classic") {
		find = lint.CheckClassic
	}
	for _, problem := range find(text, search.ReadEnvironment(in.getenv)) {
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
