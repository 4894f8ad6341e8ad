package library

import (
	"strings"
	"testing"

	"libtermcap/tests/rig"
)

func checkLinkedHosts(t *testing.T, v *rig.Variant) {
	t.Run("PIE", func(t *testing.T) { rig.CheckPromises(t, v, v.Link(t, "host.c", "-fPIE", "-pie")) })
	t.Run("non-PIE", func(t *testing.T) { rig.CheckPromises(t, v, v.Link(t, "host.c", "-fno-PIE", "-no-pie")) })
	t.Run("own variables", func(t *testing.T) {
		rig.Output(t, rig.HostCommand(t, v, v.Link(t, "host.c", "-DOWN_VARIABLES"), "shared_variables", "true"))
	})
}

func checkStaticHosts(t *testing.T, v *rig.Variant) {
	rig.CheckPromises(t, v, v.LinkStatically(t, "host.c"))
	rig.Output(t, rig.HostCommand(t, v, v.LinkStatically(t, "host.c", "-DOWN_VARIABLES"), "shared_variables", "true"))
}

func TestHostPromises(t *testing.T) {
	rig.Long(t)
	checkLinkedHosts(t, rig.Standard)
	t.Run("static", func(t *testing.T) { checkStaticHosts(t, rig.Standard) })
	t.Run("dlopen", func(t *testing.T) { rig.CheckPromises(t, rig.Standard, rig.PluginHost(t, rig.Standard)) })
}

// The variant that starts the runtime is the control: it shows that the checks can fail.
func TestRuntimeVariantWorksButBreaksPromises(t *testing.T) {
	host := rig.WithRuntime.Link(t, "host.c")
	rig.Output(t, rig.HostCommand(t, rig.WithRuntime, host, "shared_variables", "true"))
	for promise, limits := range map[string]string{
		"one_thread": "true", "no_handlers": "true", "same_limits": "true", "blocked_signal": "true",
		"shared_variables": rig.SmallAddressSpace,
	} {
		if rig.HostCommand(t, rig.WithRuntime, host, promise, limits).Run() == nil {
			t.Errorf("%s holds under %q with the runtime started", promise, limits)
		}
	}
	if !strings.Contains(rig.WithRuntime.Log(t), "starts the Go runtime") {
		t.Errorf("make does not say what the variant costs:\n%s", rig.WithRuntime.Log(t))
	}
}
