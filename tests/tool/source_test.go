package tool

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/search"
	"libtermcap/internal/database"
	"libtermcap/internal/terminfo"
	"libtermcap/internal/terminfo/source"
	"libtermcap/pkg/tcparse"
	"libtermcap/pkg/termcap"
	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func TestTicCompilesExportedSourceBack(t *testing.T) {
	rig.Long(t)
	testenv.NeedFullTerminfo(t)
	installed := database.Search{}.Only(search.FromTerminfo)
	var sources strings.Builder
	want := map[string][]database.Capability{}
	for name := range loadAll(t, rig.SearchWith("TERMCAP_SOURCES", "terminfo"), "terminfo") {
		entry, err := installed.Load(name)
		if err != nil || entry.Names[0] != name {
			continue
		}
		writable, leftOut := source.Writable(entry.Terminfo())
		if len(leftOut) > 0 {
			t.Errorf("%s: left out %q", name, leftOut)
		}
		sources.WriteString(source.Style{}.Write(writable))
		want[name] = entry.TerminfoCapabilities()
	}
	directory := testenv.Tic(t, sources.String())
	for name := range want {
		entry, err := database.Parse([]byte(testenv.ReadFile(t,
			filepath.Join(directory, name[:1], name))), name)
		if err != nil {
			t.Fatal(err)
		}
		if got := entry.TerminfoCapabilities(); !slices.Equal(want[name], got) {
			t.Errorf("%s (-want +got):\n%s", name, cmp.Diff(want[name], got))
		}
	}
}

func TestExportedSourceOfOddText(t *testing.T) {
	const text = `t|other|a, b:am:co#0:cm=\EY%+ %+ :is= %\001,\\\^\377 :el=vendors:.x=off:#a=x:ZQ=mine:`
	source := rig.Output(t, rig.Command(t, []string{"TERMCAP=" + text}, rig.Tool(t), "export",
		"--terminfo", "t"))
	entry, err := termcap.Parse([]byte(testenv.ReadFile(t, testenv.Tic(t, source)+"/o/other")), "")
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{"is2": " %\x01,\\^\xff ", "el": "", "ritm": "",
		"rlm": "", "cr": "\r"} {
		if got, _ := entry.TerminfoStr(name); got != want {
			t.Errorf("%s is %q, want %q, from\n%s", name, got, want, source)
		}
	}
}

// tic takes the key for im to be kIC, where termcap(5) has kich1.
var ticsOwn = []string{"kIC", "kich1"}

// Each entry is given to tic with its parents joined, since tic adds the defaults before it follows
// tc=.
func TestImpliedCapabilitiesAreTics(t *testing.T) {
	rig.Long(t)
	for _, file := range rig.RealFiles(t) {
		searcher, scratch := new(search.Searcher), &entry.Entry{Storage: new(entry.Storage)}
		searcher.Env.Termcap = file
		var joined strings.Builder
		var entries []*termcap.Entry
		for name, e := range loadAll(t, rig.SearchWith("TERMCAP", file), "env") {
			if found, err := searcher.Load(scratch, name); err == nil && name == e.Names()[0] {
				fmt.Fprintf(&joined, "t%d|a terminal:%s\n", len(entries), firstOfEach(found.Text))
				entries = append(entries, e)
			}
		}
		directory := testenv.Tic(t, joined.String())
		for i, e := range entries {
			compiled, _ := e.MarshalTerminfo()
			got, want := impliedIn(t, string(compiled)),
				impliedIn(t, testenv.ReadFile(t, fmt.Sprintf("%s/t/t%d", directory, i)))
			// tic may replace an entry's own cr or do, and then builds nel from the result. Here
			// what is stated stays. It also translates some formats wrongly, which other tests
			// cover.
			for _, c := range e.Capabilities() {
				if got[c.Name] != want[c.Name] && (c.ID == "cr" || c.ID == "do") {
					want["nel"] = got["nel"]
				}
				if c.ID == "EE" { // It ends every attribute, but tic takes it for dim.
					want["sgr0"], want["dim"] = got["sgr0"], got["dim"]
				}
			}
			for _, values := range []map[string]string{got, want} {
				maps.DeleteFunc(values, func(name, value string) bool {
					return value == "" || slices.Contains(ticsOwn, name)
				})
				for _, c := range e.Capabilities() {
					delete(values, c.Name)
				}
			}
			if !maps.Equal(want, got) {
				t.Errorf("%s: %s (-tic +ours):\n%s", filepath.Base(file), e.Names()[0],
					cmp.Diff(want, got))
			}
		}
	}
}

// firstOfEach returns the fields that count. Of two with one id, tic would take the last.
func firstOfEach(joined []byte) (fields string) {
	isSeen := map[string]bool{"tc": true}
	for _, rest := tcparse.CutNames(joined); len(rest) > 0; {
		var field tcparse.Field
		field, rest = tcparse.CutField(rest)
		if id := string(field.Name()); len(id) == 2 && !isSeen[id] {
			isSeen[id] = true
			fields += string(field.Text)
			// tic misses the last item unless a comma follows.
			if id == "ko" && field.Kind == tcparse.String {
				fields += ","
			}
			fields += ":"
		}
	}
	return fields
}

// impliedIn returns the standard capabilities without their delays, which tic writes in another
// way.
func impliedIn(t *testing.T, compiled string) map[string]string {
	entry, err := terminfo.Decode([]byte(compiled))
	if err != nil {
		t.Fatal(err)
	}
	values := map[string]string{}
	for _, c := range entry.Capabilities {
		if !c.Extended && !c.IsObsolete() && !c.LacksValue() {
			values[c.Name] = delays.ReplaceAllString(fmt.Sprint(c.Value()), "")
		}
	}
	return values
}
