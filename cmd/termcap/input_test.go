package main

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"libtermcap/pkg/termcap"
	"libtermcap/tests/testenv"
)

func inUTF16(order unicode.Endianness, mark unicode.BOMPolicy, text string) string {
	encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
	return encoded
}

// readers are the command lines that read standard input.
var readers = []string{"tic -x -", "install --from - --force foo", "check --errors-only -"}

func TestEveryReaderTakesTheSameFiles(t *testing.T) {
	for _, text := range []string{
		"foo|4:3 screen, cols#81, am,",
		"foo|Acme, rev#2:co#81:am:",
		"  # An indented comment.\nfoo|a terminal,\n\tcols#81, am,\n",
		"foo|no comma\n\tcols#81, am,\n",
		"\ufefffoo|caf\xe9 in Latin-1:co#81:\\\r\n\t:am:\r\n",
		inUTF16(unicode.LittleEndian, unicode.UseBOM, "foo|a terminal,\r\n\tcols#81, am,\r\n"),
		inUTF16(unicode.BigEndian, unicode.UseBOM, "foo|a terminal,\n\tcols#81, am,\n"),
	} {
		for _, line := range readers {
			u := newUser(t)
			if _, stderr, status := toolIn(u.env, text, strings.Fields(line)...); status != 0 {
				t.Errorf("%s of %q: %s", line, text, stderr)
			} else if !strings.HasPrefix(line, "check") {
				u.expect("", "infocmp -0q foo", ",am,cols#81,", 0)
			}
		}
		entry, err := termcap.Parse([]byte(text), "foo")
		if err != nil {
			t.Fatal(err)
		}
		if columns, _ := entry.Num("co"); columns != 81 || !entry.Flag("am") {
			t.Errorf("Parse of %q gives %v", text, entry.Capabilities())
		}
	}
}

func TestEveryReaderNamesWhyItRefuses(t *testing.T) {
	for text, want := range map[string]string{
		"foo|a terminal:co#81:\n\t:am:\n":    "is a backslash missing above",
		"foo|a terminal:co#81:\nli#24:am:\n": "is a backslash missing above",
		"foo|a terminal,\r\tam,\r":           `tr '\r' '\n'`,
		"foo|a terminal:\\\r\t:am:\r":        `tr '\r' '\n'`,
		"\x7fELF\x02\x00:":                   "binary file",
		inUTF16(unicode.LittleEndian, unicode.IgnoreBOM, "# Mine.\nfoo:am:\n"): "UTF-16, convert it with iconv",
	} {
		for _, line := range readers {
			stdout, stderr, status := toolIn(newUser(t).env, text, strings.Fields(line)...)
			if status == 0 || !strings.Contains(stdout+stderr, want) {
				t.Errorf("%s of %q: status %d, %s%s", line, text, status, stdout, stderr)
			}
		}
		if _, err := termcap.Parse([]byte(text), "foo"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Parse of %q gives %v", text, err)
		}
	}
}

func TestWhyNamesWhatTheLibrariesDoNotRead(t *testing.T) {
	wide := inUTF16(unicode.LittleEndian, unicode.UseBOM, "foo:am:\n")
	for text, want := range map[string]string{
		wide: "iconv -f UTF-16 -t UTF-8", "foo:\\\r\t:am:\r": `tr '\r' '\n'`, "foo|a terminal,\n\tam,\n": "install --from",
	} {
		u := newUser(t)
		testenv.WriteFile(t, u.env["HOME"]+"/.termcap", text)
		u.expect("", "why foo", want, exitUnknownTerminal)
	}
	u := newUser(t)
	u.expect(wide, "check -", "no termcap library reads this: file is in UTF-16", exitNo)
	u.expect(wide, "install --from -", "wrote", 0)
}

func TestTheOnlyLongNameOfTextIsKept(t *testing.T) {
	for _, line := range []string{"tic -", "install --from -"} {
		u := newUser(t)
		toolIn(u.env, "w1|wide132:co#132:", strings.Fields(line)...)
		u.expect("", "infocmp -0q wide132", "cols#132,", 0)
	}
}

func TestAParentWithOnlyLongNamesIsInherited(t *testing.T) {
	u := newUser(t)
	u.expect("strike|a fragment, smxx=on, rmxx=off,\nunder|another, Smulx=u,", "tic -x -", "", 0)
	u.env["TERMCAP"] = "kid:tc=vt100:tc=strike:tc=under:tc=strike:"
	u.env["TERMCAP_SOURCES"] = "env,terminfo,builtin"
	u.expect("", "infocmp -0qx kid", ",Smulx=u,rmxx=off,smxx=on,\n", 0)
}
