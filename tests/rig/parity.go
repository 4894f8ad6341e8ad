package rig

import (
	"bufio"
	"bytes"
	"io"
	"os/exec"
	"testing"

	"libtermcap/pkg/termcap"
)

// Parity runs the harness against ncurses and against a variant, side by side, and returns how many
// lines agreed.
func Parity(t *testing.T, v *Variant, prepare func(*exec.Cmd), names ...string) (agreed int) {
	t.Helper()
	NeedNcurses(t)
	start := func(words ...string) (*exec.Cmd, *bufio.Reader) {
		cmd := Command(t, []string{"TERMCAP_SOURCES=terminfo"}, append(words, names...)...)
		cmd.Stderr = t.Output()
		if v.Emulator != nil {
			cmd.Env = append(cmd.Env, "QUICK=1")
		}
		if prepare != nil {
			prepare(cmd)
		}
		stdout, err := cmd.StdoutPipe()
		if err == nil {
			err = cmd.Start()
		}
		if err != nil {
			t.Fatal(err)
		}
		return cmd, bufio.NewReaderSize(stdout, 1<<20)
	}
	ncurses, theirs := start(Compile(t, "cc", "parity.c", "-rdynamic", "-ltinfo"), "libtinfo.so")
	library, ours := start(append(v.Link(t, "parity.c", "-rdynamic"), "libtermcap.so.2")...)

	var terminal, capability string
	for differences := 0; differences < 10; {
		want, wantErr := theirs.ReadBytes('\n')
		got, gotErr := ours.ReadBytes('\n')
		if wantErr == io.EOF && gotErr == io.EOF {
			wantErr, gotErr = ncurses.Wait(), library.Wait()
			if wantErr != nil || gotErr != nil {
				t.Fatalf("with ncurses: %v; with ours: %v", wantErr, gotErr)
			}
			break
		}
		if bytes.HasPrefix(want, []byte("==")) {
			terminal = string(want)
		} else if bytes.HasPrefix(want, []byte(`"`)) {
			capability = string(want)
		}
		if bytes.Equal(got, want) {
			agreed++
		} else {
			differences++
			t.Errorf("%s%sncurses: %s   ours: %s", terminal, capability, want, got)
		}
	}
	return agreed
}

func WithEnv(env ...string) func(*exec.Cmd) {
	return func(cmd *exec.Cmd) { cmd.Env = append(cmd.Env, env...) }
}

func SearchWith(variable, value string) termcap.Search {
	return termcap.Search{IgnoreWindow: true, Getenv: func(name string) string { return map[string]string{variable: value}[name] }}
}
