package lint

import (
	"fmt"
	"strings"

	"libtermcap/internal/core/syntax"
)

// checkNames also adds the names to the index.
func (c *checker) checkNames(names string, index int32) {
	line := c.entries[index].Line
	if fault := faultInNames(names); fault != "" {
		c.report(line, "%s", fault)
	}
	duplicates := 0
	for name := range strings.SplitSeq(syntax.AskableNames(names), "|") {
		if name == "" || c.isLatestNamed(name, index) {
			continue
		}
		earlier := c.byName[name]
		c.byName[name] = append(earlier, index)
		// An entry may extend the next one of its own name. A name with a blank is part of a
		// description with a |.
		if len(earlier) == 0 || c.entries[earlier[len(earlier)-1]].extendsOwnName || strings.Contains(name, " ") {
			continue
		}
		duplicates++
		if duplicates <= mostPerEntry {
			c.warn(line, "duplicate name %s: the entry at line %d hides this one", name, c.entries[earlier[0]].Line)
		}
	}
}

// faultInNames looks for blanks round a name, which then has to be asked for with those blanks.
func faultInNames(names string) string {
	if !strings.ContainsAny(names, " \t") {
		return ""
	}
	given := strings.Split(names, "|")
	trimmed := make([]string, len(given))
	for i, name := range given {
		trimmed[i] = strings.TrimSpace(name)
	}
	meant := strings.Join(trimmed, "|")
	for i := range strings.Count(syntax.AskableNames(meant), "|") + 1 {
		if trimmed[i] != given[i] {
			return fmt.Sprintf("%.60s: a name has a stray blank; probably %.60s", names, meant)
		}
	}
	return ""
}
