package main

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"libtermcap/tests/testenv"
)

func TestManualAndCompletionsListEveryOption(t *testing.T) {
	manual := strings.ReplaceAll(testenv.ReadFile(t, "../../man/termcap.1"), `\-`, "-")
	sections := map[string]string{}
	for _, section := range strings.Split(strings.ReplaceAll(manual, "\n.SH ", "\n.SS "), "\n.SS ")[1:] {
		sections[strings.Fields(section)[0]] = strings.SplitN(section, "\n", 2)[0]
	}
	bash, zsh := testenv.ReadFile(t, "../../completions/termcap.bash"), testenv.ReadFile(t, "../../completions/termcap.zsh")
	for _, c := range commands() {
		var want []string
		for _, o := range c.options {
			want = append(want, o.name)
		}
		slices.Sort(want)
		clause := regexp.MustCompile(`(?s)\n\t` + c.name + `\) .*?;;`)
		for file, text := range map[string]string{"manual": sections[c.name], "bash": clause.FindString(bash), "zsh": clause.FindString(zsh)} {
			got := slices.Compact(slices.Sorted(slices.Values(regexp.MustCompile(`--[a-z-]+`).FindAllString(text, -1))))
			if !slices.Equal(got, want) {
				t.Errorf("%s: %s has %q, not %q", file, c.name, got, want)
			}
		}
		if sections[c.name] == "" || !strings.Contains(bash, " "+c.name) || !strings.Contains(zsh, c.name+`\:`) {
			t.Errorf("%s is missing from the manual or a completion", c.name)
		}
	}
}
