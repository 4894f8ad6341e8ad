package getopt

import (
	"fmt"
	"strings"
	"testing"
)

func parse(line string) (got string) {
	p := Parser{Letters: "xe:1", Args: strings.Fields(line)}
	for o, exists := p.Next(); exists; o, exists = p.Next() {
		got += fmt.Sprintf("%s=%s ", o.Name, o.Value)
		if o.Err != nil {
			return got + o.Err.Error()
		}
	}
	return got + fmt.Sprint(p.Operands())
}

func TestParser(t *testing.T) {
	for line, want := range map[string]string{
		"-xe a,b file":  "x= e=a,b [file]",
		"a -1 - -ex b":  "1= e=x [a - b]",
		"-x -- -1 -- a": "x= [-1 -- a]",
		"-e -x":         "e=-x []",
		"-xe":           "x= e= needs a value",
		"-:":            ":= is not supported",
		"--help":        "-help= is not supported",
	} {
		if got := parse(line); got != want {
			t.Errorf("%s: got %q, want %q", line, got, want)
		}
	}
}

func FuzzParser(f *testing.F) {
	f.Add("-xe a -- -1 b")
	f.Fuzz(func(t *testing.T, line string) {
		if got := parse("-- " + line); got != fmt.Sprint(strings.Fields(line)) {
			t.Errorf("after --, %q gives %q", line, got)
		}
		parse(line)
	})
}
