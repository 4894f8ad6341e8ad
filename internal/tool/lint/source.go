package lint

import (
	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo/source"
)

// FromSource returns a problem that the reader of terminfo source has found.
func FromSource(p source.Problem) Problem {
	if p.IsWarning {
		return Problem{p.Line, p.Message, Warning}
	}
	return Problem{p.Line, p.Message, Error}
}

func checkSource(text string, env search.Environment) (problems []Problem) {
	file := source.Read(text, source.Options{})
	for record, whole := range file.Resolve(database.Search{Env: env}.Parent) {
		if _, err := whole.Compile(); err != nil {
			file.Fail(nil, record.Line, "%v", err)
		}
	}
	for _, p := range file.Problems {
		problems = append(problems, FromSource(p))
	}
	return (&checker{problems: problems}).sorted()
}
