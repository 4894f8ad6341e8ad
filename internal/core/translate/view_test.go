package translate

import (
	"strings"
	"testing"

	"libtermcap/internal/core/entry"
	"libtermcap/internal/core/search"
	"libtermcap/pkg/tinfo"
)

// FuzzView requires that every offset leads to a string, that no extended name stands twice, and
// that a view owes nothing to the entry before it.
func FuzzView(f *testing.F) {
	for _, fields := range []string{
		"cm=5%i%d;%dH:ko=al,im:al=1A:as=a:ae=b:pt:",
		"kUP5@:AX@:rs=x:tc=xterm:tc=u:tc=kitty:\nu:XM=y:G1=k:",
		"tc=gone:", "am:tc=vt100:tc=vt100:",
	} {
		f.Add(fields)
	}
	searcher, e, v := new(search.Searcher), &entry.Entry{Storage: new(entry.Storage)}, new(View)
	searcher.Env.Sources, searcher.OnLink = "env,builtin", v.Inherit
	load := func(text string) bool {
		searcher.Env.Termcap = text
		found, err := searcher.Load(e, "t")
		if err == nil {
			v.Fill(e, found)
		}
		return err == nil
	}
	load("t:")
	plain := string(v.Table)

	f.Fuzz(func(t *testing.T, fields string) {
		if load("t:" + fields) {
			checkOffsets(t, v)
		}
		if !load("t:") || string(v.Table) != plain || len(v.Kinds[tinfo.String].Names()) > 0 {
			t.Errorf("the next entry has %q", v.Table)
		}
	})
}

func checkOffsets(t *testing.T, v *View) {
	for kind := range v.Kinds {
		isSeen := map[string]bool{}
		for _, offset := range v.Kinds[kind].Names() {
			if isSeen[v.Text(offset)] {
				t.Errorf("%q stands twice", v.Text(offset))
			}
			isSeen[v.Text(offset)] = true
		}
	}
	for _, offset := range v.Kinds[tinfo.String].Values() {
		if offset >= 0 && int(offset)+len(v.Text(offset)) >= len(v.Table) {
			t.Errorf("the string at %d has no end", offset)
		}
	}
}

func TestKeysAndLabelsAreData(t *testing.T) {
	for i := range tinfo.Count(tinfo.String) {
		id, name := tinfo.Code(tinfo.String, i), tinfo.Name(tinfo.String, i)
		want := name[0] == 'k' || strings.HasPrefix(name, "lf") || isAmong(data, id)
		if IsData(id) != want || IsNonstandard(id) {
			t.Errorf("%s (%s): IsData = %v, IsNonstandard = %v", id, name, IsData(id), IsNonstandard(id))
		}
	}
}
