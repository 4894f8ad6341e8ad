package tests

import (
	"os/exec"
	"strings"
	"testing"

	"libtermcap/internal/testenv"
)

// hostCommand runs one check of c/host.c under some shell limits.
func hostCommand(t *testing.T, v *variant, host []string, promise, limits string) *exec.Cmd {
	env := []string{"TERMCAP=" + testenv.TempFile(t, "from-text:xx=y:tc=parent:\nparent:tc=xterm:\n")}
	if v.emulator != nil {
		env = append(env, "EMULATOR_THREADS=1")
	}
	words := append([]string{"sh", "-c", "ulimit -Sn 200 && " + limits + ` && exec "$@"`, "sh"}, host...)
	return command(t, env, append(words, promise)...)
}

const smallAddressSpace = "ulimit -v 32768"

func checkPromises(t *testing.T, v *variant, host []string) {
	promises := strings.Fields(output(t, command(t, nil, host...)))
	if len(promises) == 0 {
		t.Fatal("no promises listed")
	}
	for _, promise := range promises {
		t.Run(promise, func(t *testing.T) { output(t, hostCommand(t, v, host, promise, "true")) })
	}
	if v.emulator == nil { // the limit would apply to the emulator
		t.Run("small_address_space", func(t *testing.T) { output(t, hostCommand(t, v, host, "fork_after_use", smallAddressSpace)) })
	}
}

func checkLinkedHosts(t *testing.T, v *variant) {
	t.Run("PIE", func(t *testing.T) { checkPromises(t, v, v.link(t, "host.c", "-fPIE", "-pie")) })
	t.Run("non-PIE", func(t *testing.T) { checkPromises(t, v, v.link(t, "host.c", "-fno-PIE", "-no-pie")) })
	t.Run("own variables", func(t *testing.T) {
		output(t, hostCommand(t, v, v.link(t, "host.c", "-DOWN_VARIABLES"), "shared_variables", "true"))
	})
}

func checkStaticHosts(t *testing.T, v *variant) {
	checkPromises(t, v, v.linkStatically(t, "host.c"))
	output(t, hostCommand(t, v, v.linkStatically(t, "host.c", "-DOWN_VARIABLES"), "shared_variables", "true"))
}

func pluginHost(t *testing.T, v *variant) []string {
	return v.link(t, "host.c", `-DPLUGIN="`+v.library(t)+`"`, "-ldl")
}

func TestHostPromises(t *testing.T) {
	t.Parallel()
	checkLinkedHosts(t, standard)
	t.Run("static", func(t *testing.T) { checkStaticHosts(t, standard) })
	t.Run("dlopen", func(t *testing.T) { checkPromises(t, standard, pluginHost(t, standard)) })
}

func TestUnsignedSpeed(t *testing.T) {
	t.Parallel()
	if header := testenv.ReadFile(t, wideSpeed.directory(t)+"/include/termcap.h"); !strings.Contains(header, "extern unsigned ospeed;") {
		t.Error("the header's ospeed is not unsigned")
	}
	for _, flag := range []string{"-pie", "-no-pie", "-DOWN_VARIABLES"} {
		cmd := hostCommand(t, wideSpeed, wideSpeed.link(t, "host.c", "-fPIE", flag), "shared_variables", "true")
		if got, err := cmd.CombinedOutput(); err != nil || len(got) > 0 {
			t.Errorf("%s: %v\n%s", flag, err, got)
		}
	}
}

// The variant that starts the runtime is the control: it shows that the checks can fail.
func TestRuntimeVariantWorksButBreaksPromises(t *testing.T) {
	host := withRuntime.link(t, "host.c")
	output(t, hostCommand(t, withRuntime, host, "shared_variables", "true"))
	for promise, limits := range map[string]string{
		"one_thread": "true", "no_handlers": "true", "same_limits": "true", "blocked_signal": "true",
		"shared_variables": smallAddressSpace,
	} {
		if hostCommand(t, withRuntime, host, promise, limits).Run() == nil {
			t.Errorf("%s holds under %q with the runtime started", promise, limits)
		}
	}
	if !strings.Contains(withRuntime.log, "starts the Go runtime") {
		t.Errorf("make does not say what the variant costs:\n%s", withRuntime.log)
	}
}
