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
		if got, _, status := tool("t:"+fields+":", "export --classic t"); got != "t:"+want+"\n" || status != 0 {
			t.Errorf("%s: got %q, status %d", fields, got, status)
		}
	}
}

func TestFitDropsWhatIsInheritedFirst(t *testing.T) {
	own := ":ZA=%p1" + strings.Repeat("x", 150) + ":"
	got, notes, status := tool("t"+own+"tc=xterm-256color:", "export --classic --fit t")
	if status != 0 || !strings.Contains(got, own) || strings.Count(got, "%p") != 1 || !strings.Contains(notes, "dropped") {
		t.Errorf("got %q, status %d, %s", got, status, notes)
	}
}
