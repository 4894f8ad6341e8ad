package tinfo

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/pkg/termcap"
	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// asPrinted spells a value as c/values.c does.
func asPrinted(name string, value any) string {
	if text, isText := value.(string); isText {
		return fmt.Sprintf("%s =%x", name, text)
	}
	return fmt.Sprint(name, " ", value)
}

func valuesOf(e *terminfo.Entry) (lines []string) {
	for _, c := range e.Without(terminfo.Capability.LacksValue).Capabilities {
		if !c.IsShadowed() {
			lines = append(lines, asPrinted(c.Name, c.Value()))
		}
	}
	return slices.Sorted(slices.Values(lines))
}

func isNewline(r rune) bool { return r == '\n' }

// throughEveryDoor requires that the library, the Go API and a compiled file agree on each entry of
// a termcap file, and returns what they say.
func throughEveryDoor(t *testing.T, file string) map[string][]string {
	search := rig.SearchWith("TERMCAP", file)
	entries, names := map[string]*termcap.Entry{}, []string{}
	for _, listed := range search.List() {
		if entry, err := search.Load(listed.Name); err == nil && listed.Origin.Place == file {
			entries[listed.Name], names = entry, append(names, listed.Name)
		}
	}
	words := append(rig.Standard.LinkTinfo(t, "values.c"), names...)
	output := rig.Output(t, rig.Command(t, []string{"TERMCAP=" + file}, words...))
	printed := strings.Split(output, "(end)\n")

	all := map[string][]string{}
	for i, name := range names {
		var fromAPI []string
		for _, c := range entries[name].TerminfoCapabilities() {
			fromAPI = append(fromAPI, asPrinted(c.Name, c.Value))
		}
		slices.Sort(fromAPI)
		compiled, _ := entries[name].MarshalTerminfo()
		decoded, err := terminfo.Decode(compiled)
		if err != nil {
			t.Fatal(name, err)
		}
		fromLibrary := slices.Compact(slices.Sorted(strings.FieldsFuncSeq(printed[i], isNewline)))
		fromFile := valuesOf(decoded)
		if diff := cmp.Diff(fromFile, fromAPI); diff != "" {
			t.Fatalf("%s (-file +Go API):\n%s", name, diff)
		}
		if diff := cmp.Diff(fromAPI, fromLibrary); diff != "" {
			t.Fatalf("%s (-Go API +library):\n%s", name, diff)
		}
		all[name] = fromFile
	}
	return all
}

func TestChildWithNothingOfItsOwnEqualsItsParent(t *testing.T) {
	t.Parallel()
	testenv.NeedFullTerminfo(t)
	var text strings.Builder
	parents := map[string]*database.Entry{}
	for _, name := range testenv.InstalledNames(database.SystemDirectories()) {
		if parent, err := (database.Search{}).Load(name); err == nil {
			parents["child-"+name] = parent
			fmt.Fprintf(&text, "child-%s:tc=%[1]s:\n", name)
		}
	}
	children := throughEveryDoor(t, testenv.TempFile(t, text.String()))
	for name, parent := range parents {
		// The Go API gives the usual size to an entry that has none, and the termcap view passes it
		// on.
		isSize := func(line string) bool { return line == "cols 80" || line == "lines 24" }
		want := slices.DeleteFunc(valuesOf(parent.Terminfo()), isSize)
		if diff := cmp.Diff(want, slices.DeleteFunc(children[name], isSize)); diff != "" {
			t.Fatalf("%s (-parent +child):\n%s", name, diff)
		}
	}
}

func TestEveryDoorAgreesOnRealFiles(t *testing.T) {
	t.Parallel()
	for _, file := range rig.RealFiles(t) {
		if entries := throughEveryDoor(t, file); len(entries) < 500 {
			t.Errorf("%s has only %d names", file, len(entries))
		}
	}
}

func TestSeveralParents(t *testing.T) {
	file := testenv.TempFile(t, "t:kUP6@:rs=own:tc=vt100:tc=text:tc=xterm:\ntext:cl=late:ZZ=x:Co#3:\n")
	got := throughEveryDoor(t, file)["t"]
	for line, isWanted := range map[string]bool{
		asPrinted("kUP5", "\x1b[1;5A"): true, asPrinted("kUP6", "\x1b[1;6A"): false, "colors 3": true,
		asPrinted("clear", "\x1b[H\x1b[J$<50>"): true, asPrinted("mcud1", "x"): true,
	} {
		if slices.Contains(got, line) != isWanted {
			t.Errorf("%s is wanted: %v", line, isWanted)
		}
	}
}
