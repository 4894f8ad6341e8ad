package library

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// recorded is what the 4.4BSD and GNU libraries answer for one entry. In its strings, a code point
// is a byte.
type recorded struct {
	Name    string
	Flags   []string
	Numbers map[string]int
	Strings map[string]string
	Tgoto   [][3]any // column, row, result
	Tputs   [][3]any // id, lines, output
}

// quoted writes a recorded string as c/query.c prints it.
func quoted(text any) string {
	var b strings.Builder
	for _, c := range text.(string) {
		if c < ' ' || c > '~' || c == '"' || c == '\\' {
			fmt.Fprintf(&b, `\%03o`, c)
		} else {
			b.WriteRune(c)
		}
	}
	return `"` + b.String() + `"`
}

func (r *recorded) script() (calls, want []string) {
	calls = append([]string{"ent", r.Name, "UP=", "<up>", "BC=", "<bc>"}, strings.Fields(at9600)...)
	want = []string{"1"}
	for _, c := range r.Tgoto {
		calls, want = append(calls, "goto", "@cm", fmt.Sprint(c[0]), fmt.Sprint(c[1])), append(want, quoted(c[2]))
	}
	for _, c := range r.Tputs {
		calls, want = append(calls, "puts", fmt.Sprint("@", c[0]), fmt.Sprint(c[1])), append(want, quoted(c[2]))
	}
	return append(calls, "all"), want
}

func (r *recorded) capabilities() (all []string) {
	for _, id := range r.Flags {
		all = append(all, "flag "+quoted(id)+" 1")
	}
	for id, number := range r.Numbers {
		all = append(all, fmt.Sprint("num ", quoted(id), " ", number))
	}
	for id, text := range r.Strings {
		all = append(all, "str "+quoted(id)+" "+quoted(text))
	}
	return slices.Sorted(slices.Values(all))
}

// unrecorded reports whether a line is for an id of a kind that the recordings leave out.
func unrecorded(line string) bool {
	_, rest, _ := strings.Cut(line, " ")
	prefix, _ := strconv.QuotedPrefix(rest)
	id, _ := strconv.Unquote(prefix)
	return strings.HasPrefix(id, ".") || strings.ContainsAny(id, `:\^`)
}

// The files are other people's, so they are not in the repository. $TERMCAP_TEST_FILES names their
// directory.
func TestRealTermcapFiles(t *testing.T) {
	rig.Long(t)
	directory := os.Getenv("TERMCAP_TEST_FILES")
	recordings, _ := filepath.Glob(filepath.Join(directory, "*.expected.jsonl"))
	if len(recordings) == 0 {
		testenv.Skip(t, "no real termcap files in TERMCAP_TEST_FILES="+directory)
	}
	for _, path := range recordings {
		env := []string{"TERMCAP=" + strings.TrimSuffix(path, ".expected.jsonl") + ".termcap"}
		entries := rig.Lines(testenv.ReadFile(t, path))
		for _, line := range entries {
			var r recorded
			if err := json.Unmarshal([]byte(line), &r); err != nil {
				t.Fatal(err)
			}
			calls, want := r.script()
			got := rig.Standard.Query(t, env, calls...)
			slices.Sort(got[len(want):])
			got = append(got[:len(want)], slices.DeleteFunc(got[len(want):], unrecorded)...)
			if diff := cmp.Diff(append(want, r.capabilities()...), got); diff != "" {
				t.Errorf("%s in %s (-want +got):\n%s", r.Name, filepath.Base(path), diff)
			}
		}
		t.Logf("%s: %d entries", filepath.Base(path), len(entries))
	}
}

// The classic libraries split an entry at every colon. Where they disagree on an entry there is no
// recording, but whatever they would both find in its own text must still answer.
func TestNoFieldOfARealFileIsLost(t *testing.T) {
	unfold, field := regexp.MustCompile(`(?m)^#.*\n|\\\n[ \t]*`), regexp.MustCompile(`^([^.\s\\]\S)($|[=#@])`)
	for _, file := range rig.RealFiles(t) {
		search := rig.SearchWith("TERMCAP", file)
		for _, text := range rig.Lines(unfold.ReplaceAllString(testenv.ReadFile(t, file), "")) {
			names, fields, _ := strings.Cut(text, ":")
			entry, err := search.Load(names[strings.LastIndex(names, "|")+1:])
			if err != nil || !strings.HasPrefix(names, entry.Names()[0]+"|") {
				continue // it is damaged, or hidden by another
			}
			seen := map[string]bool{"tc": true}
			for _, c := range entry.Capabilities() {
				seen[c.ID] = true
			}
			for piece := range strings.SplitSeq(fields, ":") {
				if match := field.FindStringSubmatch(piece); match != nil {
					if !seen[match[1]] && match[2] != "@" {
						t.Errorf("%s: %.30s loses %s", filepath.Base(file), names, piece)
					}
					seen[match[1]] = true
				}
			}
		}
	}
}

func TestRealFieldsAfterAnEscapedColon(t *testing.T) {
	for _, file := range rig.RealFiles(t) {
		rig.Standard.Check(t, []string{"TERMCAP=" + file}, "ent f100 str kd ent apple-80 str up", `1 | "\026" | 1 | "\037"`)
	}
}
