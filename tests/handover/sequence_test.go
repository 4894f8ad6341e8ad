package handover

import (
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/creack/pty"
	"github.com/google/go-cmp/cmp"

	"libtermcap/tests/rig"
)

var sequenceCount = flag.Int("sequences", 300, "how many random sequences of calls to compare")

// The letters are those of c/sequence.c. The common calls stand more than once.
const callLetters = "eeeefnnnssgpwwoPvSSRFNTMkkccCEWLIZZd"

// resultsOf returns what some calls print on a new terminal, and how the program ended.
func resultsOf(t *testing.T, program string, env, calls []string) string {
	controller, terminal, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	defer controller.Close()
	defer terminal.Close()
	go io.Copy(io.Discard, controller)
	cmd := exec.CommandContext(t.Context(), program, calls...)
	cmd.Env, cmd.Stderr = append([]string{"HOME=/nowhere"}, env...), terminal
	printed, err := cmd.Output()
	return fmt.Sprint(string(printed), err)
}

// shrink drops each call without which a sequence still fails.
func shrink(calls []string, fails func([]string) bool) []string {
	for i := len(calls) - 1; i >= 0; i-- {
		if shorter := slices.Delete(slices.Clone(calls), i, i+1); fails(shorter) {
			calls = shorter
		}
	}
	return calls
}

func TestRandomSequencesAnswerAsNcursesAlone(t *testing.T) {
	t.Parallel()
	rig.NeedNcurses(t)
	programs := []string{rig.Compile(t, "cc", "sequence.c", "-lncurses", "-ltinfo"), rig.Compile(t, "cc", "sequence.c", "-fPIC", "-lncurses", "-ltinfo")}
	preload := []string{"LD_PRELOAD=" + rig.Standard.Library(t)}
	failures, finished := 0, 0
	for seed := 0; seed < *sequenceCount && failures < 5; seed++ {
		random, program := rand.New(rand.NewPCG(uint64(seed), 0)), programs[seed%2]
		calls := make([]string, 40)
		for i := range calls {
			calls[i] = fmt.Sprintf("%c%d", callLetters[random.IntN(len(callLetters))], random.IntN(1000))
		}
		differs := func(calls []string) bool {
			return resultsOf(t, program, nil, calls) != resultsOf(t, program, preload, calls)
		}
		want := resultsOf(t, program, nil, calls)
		if strings.HasSuffix(want, "\n<nil>") {
			finished++
		}
		if resultsOf(t, program, preload, calls) != want {
			failures++
			calls = shrink(calls, differs)
			t.Errorf("seed %d, %s (-alone +preloaded):\n%s", seed, calls, cmp.Diff(resultsOf(t, program, nil, calls), resultsOf(t, program, preload, calls)))
		}
	}
	if failures == 0 && finished < *sequenceCount*9/10 {
		t.Errorf("ncurses alone finishes only %d sequences", finished)
	}
}
