package lint

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"libtermcap/internal/convert"
	"libtermcap/internal/core/expand"
	"libtermcap/internal/core/translate"
	"libtermcap/internal/terminfo/problem"
	"libtermcap/internal/tool/lazy"
	"libtermcap/pkg/tcparse"
)

// This file is about what this library reads as it was meant, and BSD's or GNU's does not.

var (
	escape = lazy.Regexp(`(?s)\\.|\^.`)
	// unportableEscape matches an escape that one of the two takes for something else.
	unportableEscape = lazy.Regexp(`^(\\[aselcNRTBF:]|\^\?)$`)
)

func (c *checker) checkClassic(text string) {
	c.checkClassicLines(text)
	for index := range c.entries {
		parents := 0
		c.checkFields(c.recordOf(index), problem.Warning, func(field fieldInContext) (found []string) {
			if field.Kind == tcparse.Parent {
				parents++
			}
			for _, misreading := range c.classicMisreadings(field, parents) {
				found = append(found, fmt.Sprintf("%.60s: old readers %s", field.Text, misreading))
			}
			return found
		})
	}
}

// checkClassicLines reports a line end once, since every line is likely to have the same.
func (c *checker) checkClassicLines(text string) {
	if i := strings.IndexByte(text, '\r'); i >= 0 {
		c.warn(1+strings.Count(text[:i], "\n"), "old readers do not take CR for part of a line's end")
	}
	isContinued := false
	for i, line := range strings.Split(strings.TrimSuffix(text, "\n"), "\n") {
		line = strings.TrimSuffix(line, "\r")
		bare := strings.TrimSpace(line)
		switch isComment := bare == "" || line[0] == '#'; {
		case isComment && isContinued && !strings.HasSuffix(line, `\`):
			c.warn(i+1, "old readers end the entry at this comment or blank line")
			isContinued = false
		case isComment:
		default:
			isContinued = strings.HasSuffix(bare, `\`)
			if isContinued && !strings.HasSuffix(line, `\`) {
				c.warn(i+1, "old readers end the entry here, since a blank follows the backslash")
			}
		}
	}
}

func (c *checker) classicMisreadings(field fieldInContext, parents int) (found []string) {
	switch field.Kind {
	case tcparse.Parent:
		if parents > 1 || len(bytes.TrimSpace(field.next.Text)) > 0 {
			found = append(found, "follow only one tc=, which must be the last field")
		}
		if len(c.byName[string(field.ParentName())]) == 0 {
			found = append(found, "seek a parent only in termcap files, and this one lacks it")
		}
	case tcparse.Number:
		if bytes.HasPrefix(bytes.ToLower(field.Value()), []byte("0x")) {
			found = append(found, "do not know hexadecimal")
		}
	case tcparse.String:
		escapes := escape().FindAll(field.Value(), -1)
		if i := slices.IndexFunc(escapes, unportableEscape().Match); i >= 0 {
			found = append(found, fmt.Sprintf("may not know the escape %s; use octal", escapes[i]))
		}
		found = append(found, misreadCodes(string(field.Name()), unescaped(field.Field))...)
	}
	return found
}

func misreadCodes(id, value string) (found []string) {
	if convert.MayBePrivate(id) || translate.IsData(id) {
		return nil
	}
	if translate.HasInlineDelay(value) {
		found = append(found, "print $<...> rather than wait")
	}
	switch {
	case !translate.IsFormat(id):
	case expand.NamesParameters(value):
		found = append(found, "do not know terminfo's % codes")
	case !translate.HasOnlyBSDCodes(value) && !expand.HasBadCode(value):
		found = append(found, "do not know GNU's own % codes")
	}
	return found
}
