package standard

import "testing"

func TestEveryCapabilityIsFound(t *testing.T) {
	for c := range All {
		if got, found := Named(c.Name()); !found || got != c {
			t.Errorf("%s gives %v", c.Name(), got)
		}
		if got := NameOf(c.Kind, c.ID()); got != c.Name() && c.ID()+" "+got != "ML smglr" {
			t.Errorf("%s gives %q", c.ID(), got)
		}
	}
	for _, name := range []string{"", "\x00am", "am\x00", "cm", "xsetcolor"} {
		if _, found := Named(name); found {
			t.Errorf("%q is found", name)
		}
	}
}
