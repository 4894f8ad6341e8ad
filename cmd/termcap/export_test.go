package main

import (
	"strings"
	"testing"
)

func TestClassicKeepsWhatASiteWrote(t *testing.T) {
	const informix = `ZA=\E[%?%p1%{7}%=%t0%e%p1%d%;%?%p2%t;7%;m$<2>`
	for fields, want := range map[string]string{
		informix + ":cm=%p1%d":        informix + ":cm=%d:",
		"cm=%m%d%d:cs=%z:ch=%f%d:am":  "am:",
		"cm=%n%B%.%D%+ :cv=%+%%>ab%2": `cm=%n%B%.%D%+\040:cv=%+%%>ab%2:`,
		"is=100%:AF=\\E[3%p1%dm":      `is=100%:AF=\E[3%dm:`,
	} {
		if got, _, status := tool("t:"+fields+":", "export --classic t"); got != "t:"+want+"\n" ||
			status != 0 {
			t.Errorf("%s: got %q, status %d", fields, got, status)
		}
	}
}

func TestFitDropsWhatIsInheritedFirst(t *testing.T) {
	own := ":ZA=%p1" + strings.Repeat("x", 150) + ":"
	got, notes, status := tool("t"+own+"tc=xterm-256color:", "export --classic --fit t")
	if status != 0 || !strings.Contains(got, own) || strings.Count(got, "%p") != 1 ||
		!strings.Contains(notes, "dropped") {
		t.Errorf("got %q, status %d, %s", got, status, notes)
	}
}

func TestSourceLeavesOutWhatTicRejects(t *testing.T) {
	got, notes, status := tool("t|..|-rf|éa|u|a terminal:_a=x:am:", "export --terminfo t")
	if !strings.HasPrefix(got, "t|u|a terminal,\n") || strings.Contains(got, "_a") || status != 0 {
		t.Errorf("got %q, status %d", got, status)
	}
	for _, name := range []string{"..", "-rf", "éa", "_a"} {
		if !strings.Contains(notes, " "+name) {
			t.Errorf("%s is not named in %q", name, notes)
		}
	}
}

func TestMouseStaysOrGoesWhole(t *testing.T) {
	for size := 0; size < 2600; size += 100 {
		got, _, _ := tool("t:cl="+strings.Repeat("x", size)+":tc=xterm-256color:",
			"export --terminfo --legacy t")
		hasKey := strings.Contains(got, "\tkmous=")
		if hasKey != strings.Contains(got, "\tXM=") || size == 0 && !hasKey {
			t.Errorf("with %d more bytes:\n%s", size, got)
		}
	}
	if got, _, _ := tool("", "export --classic xterm-256color"); strings.Contains(got, ":Km=") {
		t.Errorf("classic text cannot hold XM, and yet is %s", got)
	}
}

func TestPlainExportSuitsAnyReader(t *testing.T) {
	got, _, status := tool("", "export xterm-256color")
	want, _, _ := tool("", "export --classic --fit xterm-256color")
	if status != 0 || got != want || len(got) > 1024 || strings.Contains(got, "%p") {
		t.Errorf("status %d, %s", status, got)
	}
}
