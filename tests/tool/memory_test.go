package tool

import (
	"regexp"
	"strings"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

func TestLargeSourceNeverExhaustsMemory(t *testing.T) {
	rig.Long(t)
	repeat := strings.Repeat
	children := testenv.Numbered("t%d|%d, use=a,\n", 49_000)
	// Each pattern matches the end of what every command prints.
	for pattern, text := range map[string]string{
		"source is larger than 16 MiB":   "t, cr=" + repeat("x", 60<<20) + ",",
		"over 1048576 bytes in an entry": "t, cr=" + repeat("x", 15<<20) + ",",
		"over 200000 names":              testenv.Numbered("t%d|%d"+repeat("|a", 150)+",\n", 49_000),
		"larger than 32 KiB|X9999": testenv.Numbered(
			"t%d|%d,\n "+testenv.Numbered("X%[1]d,", 15_000)+"\n", 150),
		"no such entry": testenv.Numbered("t%d, use=t%d,"+repeat("am,", 100)+"\n", 49_000),
		":[0-9]+: .* inherited bytes": "a,\n" +
			testenv.Numbered("t%d|%d,"+repeat("use=a,", 15_000)+"\n", 180),
		"inherited bytes|listing is": "a, cr=" + repeat("\xff", 30_000) + ",\n" + children,
		"inherited bytes":            "t0,\n" + testenv.Numbered("t%[2]d, X%[1]d, use=t%[1]d,\n", 3000),
	} {
		file := testenv.TempFile(t, text)
		for _, command := range []string{`check "$1"`, `tic -xc "$1"`, `tic -xIr - <"$1"`} {
			script := `ulimit -v 1000000; "$0" ` + command + ` 2>&1 | tail -c 1000`
			got := rig.Run(t, "sh", "-c", script, rig.Tool(t), file)
			if !regexp.MustCompile(pattern).MatchString(got) {
				t.Errorf("%s: got %s, want %s", command, got, pattern)
			}
		}
	}
}
