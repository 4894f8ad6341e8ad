package packages

import (
	"os"
	"testing"

	"libtermcap/tests/rig"
	"libtermcap/tests/testenv"
)

// checkStaticPIE links each kind of program with a private prefix's flags. Those
// must make a static PIE run, and must do no harm to the other kinds.
func checkStaticPIE(t *testing.T, cc string) {
	const flags = " $(pkg-config --cflags --libs termcap)"
	for _, link := range []string{
		cc + " -static-pie c/consumer.c -o program" + flags,
		cc + " -static-pie -Wl,--disable-new-dtags,--gc-sections c/consumer.c -o program" + flags,
		cc + " -static c/consumer.c -o program" + flags,
		cc + " -xc c/consumer.c -o program" + flags + flags,
		cc + " -shared -fPIC c/consumer.c -o libmain.so" + flags + "\n" + cc + ` "$PWD/libmain.so" -o program`,
		rig.WithCommand(t) + "termcap-standin " + cc + " -static-pie c/consumer.c -o program -ltinfo",
		cc + " -static-pie c/consumer.c -o program $(pkg-config --cflags --libs termcap-standin)",
	} {
		got, err := rig.Command(t, nil, rig.MustShell(t, link)+"/program").Output()
		if err != nil || string(got) != rig.ConsumerPrints {
			t.Errorf("%s: the program prints %q: %v", link, got, err)
		}
	}
}

func TestStaticPIEFromAPrivatePrefix(t *testing.T) { checkStaticPIE(t, "cc") }

// cgo refuses every flag that is not on a list of its own.
func TestCgoAcceptsTheFlags(t *testing.T) {
	directory := rig.WriteGoHost(t)
	testenv.WriteFile(t, directory+"/flags.go", `package main

// #cgo pkg-config: termcap
import "C"
`)
	env := append(os.Environ(), "PKG_CONFIG_PATH="+rig.PrivatePrefix(t)+"/lib/pkgconfig")
	for _, linkerFlags := range []string{"", "-extldflags=-static"} {
		rig.Output(t, rig.Command(t, env, "go", "build", "-C", directory, "-ldflags="+linkerFlags))
		if got := rig.Output(t, rig.Command(t, nil, directory+"/host")); got != "1 256" {
			t.Errorf("with %q, the program prints %q", linkerFlags, got)
		}
	}
}
