package standin

import (
	"regexp"
	"slices"
	"strings"
)

// A linker has hundreds of options, and any of them may name a file to write, as -Map does. So the
// word after an option counts as that option's operand unless the option is known to have none. An
// option that nobody has listed here can then cost a link its edit, but never a file.

// argument is one word of a link.
type argument struct {
	text         string
	mayBeOperand bool // It may belong to the option before it, and so must stay as it is.
}

// plainOptions have no operand in ld, gold, lld and mold. They are the ones that compilers and
// builds put just before a library.
var plainOptions = strings.Fields(`
	as-needed no-as-needed whole-archive no-whole-archive push-state pop-state start-group end-group
	( ) start-lib end-lib Bstatic dn non_shared static Bdynamic dy call_shared shared Bshareable pie
	no-pie r s S x X E g q O0 O1 O2 O3 strip-all strip-debug discard-all export-dynamic gc-sections
	no-gc-sections eh-frame-hdr build-id no-undefined allow-shlib-undefined no-allow-shlib-undefined
	Bsymbolic Bsymbolic-functions enable-new-dtags disable-new-dtags copy-dt-needed-entries
	no-copy-dt-needed-entries warn-common fatal-warnings sort-common no-dynamic-linker nostdlib
	relax no-relax fix-cortex-a53-843419 EB EL`)

// optionName drops the dashes, since linkers take a long option with one or with two. It returns ""
// for a word that is no option.
func optionName(word string) string {
	name, isOption := strings.CutPrefix(word, "-")
	if !isOption {
		return ""
	}
	return strings.TrimPrefix(name, "-")
}

// joinedOperand matches an option that has its operand in the same word.
var joinedOperand = regexp.MustCompile(`^-(.*=|[lL].|z(now|relro|defs|noexecstack)$)`)

// takesNoNextWord reports whether the word after this one surely stands by itself.
func takesNoNextWord(word string) bool {
	name := optionName(word)
	if strings.HasPrefix(name, "lto-") || strings.HasPrefix(name, "load-") { // These are not -l.
		return strings.Contains(name, "=")
	}
	return name == "" || joinedOperand.MatchString(word) || slices.Contains(plainOptions, name)
}

// shortForms gives the short form of each option that names a library or a directory of them.
var shortForms = map[string]string{
	"-l": "-l", "--library": "-l", "-L": "-L", "--library-path": "-L",
}

// readArguments also turns "-l tinfo" and "--library=tinfo" into "-ltinfo", and likewise for -L.
func readArguments(words []string) (args []argument) {
	mayBeOperand := false
	for ; len(words) > 0; words = words[1:] {
		word := words[0]
		option, value, _ := strings.Cut(word, "=")
		if short := shortForms[word]; short != "" && len(words) > 1 {
			words = words[1:]
			word = short + words[0]
		} else if short := shortForms[option]; short != "" && len(option) > 2 && value != "" {
			word = short + value
		}
		args = append(args, argument{word, mayBeOperand})
		mayBeOperand = !takesNoNextWord(word)
	}
	return args
}
